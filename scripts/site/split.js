// Takes the release build apart into the code that comes first and the bundles that follow.
// Trunk has no place for this step, which must come before wasm-bindgen, so that and wasm-opt run here.

import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? "target");
const FOLDER = join(TARGET, "split");
/** Brotli does better with runs of zeros left in the data, and with like functions side by side. */
const PASSES = ["-Oz", "--skip-pass=memory-packing", "--reorder-functions-by-name", "--strip-debug"];
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];

/**
 * @param {string} name
 * @returns {Promise<Buffer>}
 */
async function optimised(name) {
  const path = join(FOLDER, name);
  await run("wasm-opt", [path, ...PASSES, ...FEATURES.map((one) => `--enable-${one}`), "-o", path]);
  return readFileSync(path);
}

/**
 * @param {Buffer} wasm
 * @returns {Promise<Buffer>} Without its functions' names, which only a debugger reads.
 */
export async function withoutNames(wasm) {
  const path = join(TARGET, "without-names.wasm");
  writeFileSync(path, wasm);
  await run("wasm-opt", [path, "--strip-debug", ...FEATURES.map((one) => `--enable-${one}`), "-o", path]);
  return readFileSync(path);
}

/**
 * @param {(name: string, content: Buffer) => string} write Puts a file into the site, and gives its name there.
 * @returns {Promise<{ wasm: Buffer, glue: string }>} The main wasm, and the source of a module that loads it.
 */
export async function splitApp(write) {
  rmSync(FOLDER, { recursive: true, force: true });
  const whole = join(TARGET, "wasm32-unknown-unknown/release/raceway-app.wasm");
  await run("wasm-split-cli", [whole, FOLDER, "--out-name", "app"]);
  const keep = ["--keep-lld-exports", "--no-demangle", "--no-typescript"];
  await run("wasm-bindgen", [join(FOLDER, "app.wasm"), "--target", "web", ...keep, "--out-dir", FOLDER]);

  const loaderPath = join(FOLDER, "__wasm_split.js");
  const renameBundles = async () => {
    let loader = readFileSync(loaderPath, "utf8");
    for (const name of readdirSync(FOLDER).filter((file) => loader.includes(`"./${file}"`) && file.endsWith(".wasm"))) {
      loader = loader.replaceAll(`"./${name}"`, `"./${write(name, await optimised(name))}"`);
    }
    writeFileSync(loaderPath, loader);
  };
  const [wasm] = await Promise.all([optimised("app_bg.wasm"), renameBundles()]);
  return { wasm, glue: `export { default } from ${JSON.stringify(join(FOLDER, "app.js"))};` };
}
