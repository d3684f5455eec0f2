// Trunk's last step: adds the styles, the texts, the catalogue and the start-up script, each named after its content.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { addCatalog, cutIntoShards } from "./catalog.js";
import { writeHashed } from "./hashed.js";
import { addCompressedCopies, addServiceWorker } from "./offline.js";
import { splitApp, withoutNames } from "./split.js";
import { LANGUAGES, LATER_FOLDER, packTexts, readTranslations } from "./translations.js";

const site = process.env.TRUNK_STAGING_DIR ?? "";
const isRelease = process.env.TRUNK_PROFILE === "release";
const translations = readTranslations();
const laterTranslations = readTranslations(LATER_FOLDER);

/** @type {(name: string, content: string | Uint8Array) => string} */
const write = (name, content) => writeHashed(site, name, content);

/**
 * Takes one of Trunk's files out of the site. Trunk can give other content the same name, so it gets a new one.
 * @param {RegExp} pattern
 * @returns {Buffer}
 */
function takeFromTrunk(pattern) {
  const path = join(site, readdirSync(site).find((name) => pattern.test(name)) ?? "");
  const content = readFileSync(path);
  rmSync(path);
  return content;
}

/**
 * @param {string} entry
 * @param {Record<string, string>} [modules] The source of each module that is imported as `raceway:…`.
 * @param {import("esbuild").BuildOptions} [output]
 * @returns {Promise<string>}
 */
async function bundle(entry, modules = {}, output = { format: "esm" }) {
  /** @type {import("esbuild").Plugin} */
  const provided = {
    name: "provided",
    setup(bundler) {
      bundler.onResolve({ filter: /^raceway:/ }, ({ path }) => ({ path, namespace: "provided" }));
      bundler.onLoad({ filter: /./, namespace: "provided" }, ({ path }) => ({
        contents: modules[path],
        resolveDir: ".",
      }));
    },
  };
  // wasm-bindgen names the loader of the bundles once for each of them.
  const logOverride = /** @type {const} */ ({ "duplicate-object-key": "silent" });
  const options = { entryPoints: [entry], bundle: true, minify: true, plugins: [provided], logOverride };
  return (await build({ ...options, ...output, write: false })).outputFiles[0].text;
}

/**
 * @param {string} [prefix]
 * @returns {string}
 */
function startTexts(prefix = "start.") {
  const entries = [...translations].filter(([key]) => key.startsWith(prefix));
  const byLanguage = LANGUAGES.map((code) => [code, Object.fromEntries(entries.map(([key, all]) => [key, all[code]]))]);
  return `export default ${JSON.stringify(Object.fromEntries(byLanguage))}`;
}

/** @returns {Promise<string>} The attributes that name the file reader, which runs in a worker. */
async function writeReader() {
  const glue = takeFromTrunk(/^raceway.reader.*\.js$/).toString();
  const script = write("reader.js", await bundle("public/scripts/reader.js", { "raceway:reader": glue }));
  const wasm = takeFromTrunk(/^raceway.reader.*\.wasm$/);
  return `data-reader="${script}" data-reader-wasm="${write("reader.wasm", isRelease ? await withoutNames(wasm) : wasm)}"`;
}

const reader = await writeReader();
const whole = {
  wasm: takeFromTrunk(/^raceway-app.*\.wasm$/),
  glue: takeFromTrunk(/^raceway-app.*\.js$/).toString(),
};
const app = isRelease ? await splitApp(write) : whole;
const wasm = write("app.wasm", app.wasm);
const modules = { "raceway:wasm": app.glue, "raceway:start-texts": startTexts() };
const script = write("start.js", await bundle("public/scripts/start.js", modules));
const tooOldTexts = { "raceway:start-texts": startTexts("start.too_old") };
const check = write(
  "too-old.js",
  await bundle("public/scripts/too-old.js", tooOldTexts, { format: "iife", target: "es5" }),
);
// Hosts name this script, so its name has no hash.
writeFileSync(join(site, "embed.js"), await bundle("public/scripts/embed.js", {}, { format: "iife" }));
const styles = write("styles.css", await bundle("public/styles/index.css"));
/** @param {string} key */
const isNeededFirst = (key) => !laterTranslations.has(key);
const texts = LANGUAGES.flatMap((code) => [
  `data-first-texts-${code}="${write(`first-texts-${code}.txt`, packTexts(translations, code, isNeededFirst))}"`,
  `data-texts-${code}="${write(`texts-${code}.txt`, packTexts(translations, code))}"`,
]);

const head = `<link rel="stylesheet" href="${styles}">
<link rel="preload" href="${wasm}" as="fetch" crossorigin>
<script defer src="${check}"></script>
<script type="module" src="${script}"></script>`;
const page = readFileSync(join(site, "index.html"), "utf8")
  .replace("<html", `<html data-wasm="${wasm}" ${reader} ${addCatalog(site, cutIntoShards())} ${texts.join(" ")}`)
  .replace("</head>", `${head}</head>`);
writeFileSync(join(site, "index.html"), page);

addServiceWorker(site);
if (isRelease) addCompressedCopies(site);
