# Builds the site and the npm package. Sourced by ./run. PROFILE=dev makes a quick, large build.

PROFILE=${PROFILE:-release}

build() {
    phase "Building the npm package into pkg/" build_package
    phase "Building the site into dist/" build_site
}

build_site() {
    # Trunk's --offline stops it from downloading tools, but also stops cargo from fetching crates.
    cargo fetch --quiet --locked
    trunk build --offline --release="$([[ $PROFILE == release ]] && echo true || echo false)"
}

build_package() {
    cargo build --locked --package raceway-api --target "$WASM_TARGET" --profile "$PROFILE"
    rm -rf pkg
    wasm-bindgen --target web --no-typescript --remove-name-section --out-dir pkg --out-name engine \
        "${CARGO_TARGET_DIR:-target}/$WASM_TARGET/${PROFILE/dev/debug}/raceway_api.wasm"
    tsc --project src/api/js --outDir pkg
    cp src/api/js/package.json LICENSE pkg
    npm pkg set --prefix pkg "version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)"
}

build_minimal_page() {
    (cd bench/minimal && trunk build --offline --release --public-url ./ --no-sri=true --dist ../../target/minimal-page)
}

build_bench_engine() {
    cargo build --locked --package raceway-bench --target "$WASM_TARGET" --release
    wasm-bindgen --target web --no-typescript --out-dir target/bench-engine --out-name engine \
        "${CARGO_TARGET_DIR:-target}/$WASM_TARGET/release/raceway_bench.wasm"
}

build_archives() {
    rm -rf packages
    mkdir packages
    cp -R dist packages/raceway
    cp LICENSE packages/raceway
    tar -czf packages/raceway-site.tar.gz -C packages raceway
    rm -r packages/raceway
    npm pack ./pkg --pack-destination packages --loglevel warn
}
