# Shared by the shell scripts. Source it; do not run it.

WASM_TARGET=wasm32-unknown-unknown
# Outside the checkout, so that a fresh clone finds the tools again.
TOOLS=${RACEWAY_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/raceway}
[[ $TOOLS == /* ]] || TOOLS=$PWD/$TOOLS

# Other programs take any text here, but Trunk stops unless it is "true" or "false", and also if TRUNK_COLOR is set too.
if [[ -n ${NO_COLOR:-} ]]; then
    export NO_COLOR=true
    unset TRUNK_COLOR
else
    unset NO_COLOR
fi

say() {
    if [[ -t 2 && -z ${NO_COLOR:-} ]]; then
        printf '\033[1m==> %s\033[0m\n' "$*" >&2
    else
        printf '==> %s\n' "$*" >&2
    fi
}

fail() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

# phase TITLE COMMAND...: announces a command, runs it and prints its time.
phase() {
    local TIMEFORMAT="==> $1 took %0R s (CPU: %0U s user, %0S s system)"
    say "$1"
    time "${@:2}"
}

has() { command -v "$1" >/dev/null; }

can_use_apt() { [[ $(id -u) == 0 && -f /etc/debian_version ]]; }

apt_install() {
    dpkg -s "$@" >/dev/null 2>&1 || phase "Installing Debian's $*" apt_get "$@"
}

apt_get() {
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# conda_install FOLDER PACKAGE...: gives false, and leaves nothing behind, where built packages cannot be had.
conda_install() {
    has micromamba || return 1
    rm -rf "$1"
    phase "Installing conda-forge's ${*:2}" \
        micromamba create --quiet --yes --override-channels --channel conda-forge --prefix "$@" && return
    rm -rf "$1"
    say "That failed, so another way is tried"
    return 1
}
