// Takes the release build apart into the code that comes first and the bundles that follow.
// Trunk has no place for this step, which must come before wasm-bindgen, so that and the optimiser run here.

import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? "target");
const FOLDER = join(TARGET, "split");

/** @param {string[]} parts The arguments of optimise.js. */
const optimise = (...parts) => run(process.execPath, ["scripts/site/optimise.js", ...parts]);

/**
 * @param {Buffer} wasm
 * @returns {Promise<Buffer>} Without its functions' names, which only a debugger reads.
 */
export async function withoutNames(wasm) {
  const path = join(TARGET, "without-names.wasm");
  writeFileSync(path, wasm);
  await optimise("--only-strip", path);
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
  let loader = readFileSync(loaderPath, "utf8");
  const bundles = readdirSync(FOLDER).filter((name) => loader.includes(`"./${name}"`) && name.endsWith(".wasm"));
  const main = join(FOLDER, "app_bg.wasm");
  await Promise.all([optimise(main), optimise(...bundles.map((name) => join(FOLDER, name)))]);
  for (const name of bundles) {
    loader = loader.replaceAll(`"./${name}"`, `"./${write(name, readFileSync(join(FOLDER, name)))}"`);
  }
  writeFileSync(loaderPath, loader);
  const wasm = readFileSync(main);
  return { wasm, glue: `export { default } from ${JSON.stringify(join(FOLDER, "app.js"))};` };
}
