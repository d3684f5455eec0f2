# The checks that need no built site. Sourced by ./run.

check() {
    phase "Checking format, scripts and translations" lint_sources
    phase "Linting the Rust" lint_rust
    # The two pages have no native tests, and would bring all of Leptos.
    local crates=(--locked --workspace --exclude raceway-app --exclude minimal-page)
    phase "Compiling the Rust tests" cargo test "${crates[@]}" --no-run
    phase "Running the Rust tests" cargo test "${crates[@]}" --quiet
}

lint_sources() {
    cargo fmt --all --check
    cargo fmt --manifest-path "$WASM_TOOLS/Cargo.toml" --check
    prettier --check --log-level warn .
    eslint --max-warnings 0 .
    tsc --project . --noEmit
    tsc --project src/api/js --noEmit
    node scripts/check-translations.js
}

lint_rust() {
    cargo clippy --locked --workspace --all-targets -- --deny warnings
    cargo clippy --locked --workspace --target "$WASM_TARGET" -- --deny warnings
    cargo clippy --locked --manifest-path "$WASM_TOOLS/Cargo.toml" --all-features \
        --target-dir "${CARGO_TARGET_DIR:-target}" -- --deny warnings
}
