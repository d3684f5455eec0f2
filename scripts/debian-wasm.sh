#!/usr/bin/env bash
# Gives Debian's Rust a wasm32 target, from Debian's packages alone. Needs root.
# Debian 12 ships that target's standard library for an old compiler only, so it is compiled here, once.
set -euo pipefail
source "$(dirname "$0")/common.sh"

export PATH=/usr/bin:$PATH
libdir=/usr/lib/rustlib/$WASM_TARGET/lib

apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web
apt_install "lld-$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"

# A library built by another compiler version does not link.
[[ $(cat "$libdir/built-by" 2>/dev/null) == "$(rustc -V)" ]] && exit 0

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cargo init --quiet --lib --vcs none --name placeholder
RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes -Cpanic=abort" \
    phase "Compiling Rust's standard library for wasm" \
    cargo build --release --target "$WASM_TARGET" --target-dir out -Zbuild-std=std,panic_abort

built=out/$WASM_TARGET/release/deps
rm -rf "$libdir" "$built"/*placeholder-*
mkdir -p "$libdir"
cp "$built"/*.{rlib,rmeta} "$libdir"
rustc -V >"$libdir/built-by"
