# Installs what the build lacks and puts it on PATH. Sourced by ./run, from the project's root.
# A tool that is there in the right version is used; else a built one; else it is compiled. See docs/building.md.

TRUNK_VERSION=0.21.14
WASM_TOOLS=scripts/wasm-tools

# locked_version LOCK-FILE CRATE
locked_version() { sed -n "/^name = \"$2\"\$/{n;s/version = \"\(.*\)\"/\1/p;}" "$1"; }

# has_version PROGRAM VERSION
has_version() {
    [[ -x $1 ]] || return 1
    if [[ $1 == */wasm-split-cli ]]; then
        # It cannot say its version, but `cargo install` keeps a record.
        grep -qsF "\"wasm_split_cli_support $2 " "${1%/*}/../.crates.toml"
    else
        [[ $("$1" --version 2>/dev/null | cut -d ' ' -f 2) == "$2" ]]
    fi
}

# use_installed COMMAND VERSION: gives false unless that version is on PATH or among the tools.
use_installed() {
    has_version "$(command -v "$1")" "$2" && return
    has_version "$TOOLS/$1-$2/bin/$1" "$2" && PATH=$TOOLS/$1-$2/bin:$PATH
}

compile_trunk() {
    # Trunk mostly waits for other programs, so it need not be optimised.
    # Its lock file has a libdeflate whose AVX-512 code GCC 16 refuses, and these two switches leave that code out.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        CFLAGS="${CFLAGS:-} $(echo -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_{VPCLMULQDQ,AVX512VNNI})" \
        cargo install --locked --force trunk --version "$TRUNK_VERSION" --root "$1"
}

setup_trunk() {
    use_installed trunk "$TRUNK_VERSION" && return
    local root=$TOOLS/trunk-$TRUNK_VERSION
    conda_install "$root" "trunk=$TRUNK_VERSION" || phase "Compiling Trunk" compile_trunk "$root"
    PATH=$root/bin:$PATH
}

# compile_wasm_tools FOLDER COMMAND...
compile_wasm_tools() {
    local command
    cargo build --locked --release --manifest-path "$WASM_TOOLS/Cargo.toml" --target-dir "$1/target" --features "${*:2}"
    for command in "${@:2}"; do mv "$1/target/release/$command" "$1"; done
    rm -r "$1/target"
}

setup_wasm_tools() {
    local bindgen split folder missing=()
    # The command must be the very version of the crate.
    bindgen=$(locked_version Cargo.lock wasm-bindgen)
    [[ $(locked_version "$WASM_TOOLS/Cargo.lock" wasm-bindgen-cli-support) == "$bindgen" ]] ||
        fail "Cargo.lock has wasm-bindgen $bindgen: put that version into $WASM_TOOLS/Cargo.toml and its lock file"
    split=$(locked_version "$WASM_TOOLS/Cargo.lock" wasm_split_cli_support)
    folder=$TOOLS/wasm-tools-$(cat "$WASM_TOOLS"/{Cargo.lock,Cargo.toml,*.rs} | cksum | cut -d ' ' -f 1)

    use_installed wasm-bindgen "$bindgen" || [[ -x $folder/wasm-bindgen ]] || missing+=(wasm-bindgen)
    use_installed wasm-split-cli "$split" || [[ -x $folder/wasm-split-cli ]] || missing+=(wasm-split-cli)
    ((${#missing[@]} == 0)) || phase "Compiling ${missing[*]}" compile_wasm_tools "$folder" "${missing[@]}"
    PATH=$folder:$PATH
}

setup_node() {
    has npm && (($(node -p 'parseInt(process.versions.node)') >= 20)) ||
        fail "Node.js 20 or later is needed: see https://nodejs.org"
    if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
        phase "Installing npm packages" npm ci --no-audit --no-fund
    fi
    PATH=$PWD/node_modules/.bin:$PATH
}

setup_build() {
    setup_rust
    setup_node
    setup_trunk
    setup_wasm_tools
}

setup_chromium() {
    if [[ -z ${CHROMIUM:-} ]]; then
        # The tests of layout need a typeface as narrow as those of real devices.
        ! can_use_apt || apt_install chromium fonts-inter fonts-dejavu-core
        CHROMIUM=$(command -v chromium || command -v chromium-browser || command -v google-chrome) ||
            fail "Chromium is needed: install it, or set CHROMIUM to its path"
    fi
    export CHROMIUM
}

setup_other_browsers() {
    ! can_use_apt || apt_install firefox-esr webkit2gtk-driver xvfb xauth
    has WebKitWebDriver && has xvfb-run || fail "Firefox, WebKitWebDriver and xvfb-run are needed"
}
