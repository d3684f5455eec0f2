# Puts a Rust on PATH that is new enough and has the wasm target. Sourced by ./run, from the project's root.

OLDEST_RUST=$(sed -n '/^\[workspace.package\]/,/^$/s/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
CONDA_RUST=1.96.0

rust_version() { "$1" -V 2>/dev/null | sed -n 's/^rustc \([0-9]*\.[0-9]*\).*/\1/p'; }

is_new_enough() {
    local version
    version=$(rust_version "$1") && [[ -n $version ]] && ((${version#*.} >= ${OLDEST_RUST#*.}))
}

has_wasm_target() {
    local libdir
    libdir=$("$1" --print target-libdir --target "$WASM_TARGET" 2>/dev/null) || return 1
    compgen -G "$libdir/libstd-*.rlib" >/dev/null || return 1
    [[ ! -f $libdir/built-by || $(<"$libdir/built-by") == "$("$1" -V)" ]]
}

is_fit() { is_new_enough "$1" && has_wasm_target "$1"; }

use_rust_in() { is_fit "$1/rustc" && PATH=$1:$PATH; }

debian_12_as_root() { can_use_apt && [[ $(</etc/debian_version) == 12* ]]; }

install_debian_rust() {
    is_fit /usr/bin/rustc || scripts/debian-wasm.sh
    # Only Rust's tools are moved ahead: /usr/bin may hold an older Node.
    mkdir -p "$1"
    ln -sf /usr/bin/{cargo,rustc,rustdoc,rustfmt,cargo-fmt,cargo-clippy,clippy-driver} "$1"
}

setup_rust() {
    is_fit rustc && return
    local conda=$TOOLS/rust-$CONDA_RUST debian=$TOOLS/debian-rust
    local needed="Raceway needs Rust $OLDEST_RUST or later with the $WASM_TARGET target"
    if has rustc && ! is_new_enough rustc; then
        needed="Rust $(rust_version rustc || true) is too old. $needed"
        say "$needed, and looks for one"
    fi
    if use_rust_in "$debian" || use_rust_in "$conda/bin"; then
        return
    elif conda_install "$conda" "rust=$CONDA_RUST" "rust-std-$WASM_TARGET=$CONDA_RUST"; then
        use_rust_in "$conda/bin" && return
    elif debian_12_as_root; then
        install_debian_rust "$debian"
        use_rust_in "$debian" && return
    elif has rustup && is_new_enough rustc; then
        phase "Adding Rust's wasm target" rustup target add "$WASM_TARGET"
        is_fit rustc && return
    fi
    fail "$needed. Run 'rustup update', or see https://rustup.rs"
}
