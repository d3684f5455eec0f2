// What a catalogue of 25,000 generated rows costs: bytes before a first result, a search and a selection.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { serve } from "../scripts/server.js";
import { addCatalog, cutIntoShards } from "../scripts/site/catalog.js";
import { addCompressedCopies } from "../scripts/site/offline.js";
import { firstResult, percentile, slowPage } from "./browser.js";
import { ENGINE_FOLDER, loadEngine } from "./engine.js";

const SITE = "target/grown-site";
const BEARINGS = ["22230EMW33", "22220EJ", "6205-2RS", "6309", "30206", "2205", "LM67048%2F10"];
const QUERIES = [
  "22230 em w33",
  "skf 6205-2rs1 c3",
  "6205",
  "nu208",
  "LM67048/10",
  "4T-30206",
  "H2328",
  "2",
  "62",
  "222",
];
const SIZES_AND_SLIPS = ["25x52x15", "29.9x62.1x17.2", "25x", "22238EN", "62O5", "99999"];

/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {[name: string, text: string][]} Shards */

/**
 * @param {Browser} browser
 * @param {string} folder
 * @returns {Promise<number[]>} For each of the bearings.
 */
async function bytesBeforeResult(browser, folder) {
  const [server, bytes] = [await serve(folder), /** @type {number[]} */ ([])];
  for (const name of BEARINGS) {
    const context = await browser.newContext({ locale: "en", serviceWorkers: "block" });
    const link = `${server.url}#/bearing/${name}?radial_kn=2&speed_rpm=1200`;
    bytes.push((await firstResult(await context.newPage(), link)).bytes);
    await context.close();
  }
  await server.close();
  return bytes;
}

/**
 * The built site with other shards. Its wasm stays, for it holds no rows.
 * @param {Shards} shards
 */
function writeSite(shards) {
  rmSync(SITE, { recursive: true, force: true });
  cpSync("dist", SITE, { recursive: true });
  const page = readFileSync("dist/index.html", "utf8").replace(/data-catalog="[^"]*"/, addCatalog(SITE, shards));
  writeFileSync(`${SITE}/index.html`, page);
  writeFileSync(`${SITE}/index.html.br`, brotliCompressSync(page));
  addCompressedCopies(`${SITE}/catalog`);
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} site
 * @param {Shards} shards
 * @returns {Promise<{ rows: number, first_search_ms: number, search_ms: number, selection_ms: number }>}
 */
async function time(page, site, shards) {
  await page.goto(`${site}engine.js`);
  await page.evaluate(`globalThis.loadEngine = ${loadEngine}`);
  const job = { module: `${site}engine.js`, shards, queries: [...QUERIES, ...SIZES_AND_SLIPS] };
  const { searches, selections, ...rest } = await page.evaluate(async ({ module, shards, queries }) => {
    const { engine } = await /** @type {typeof loadEngine} */ (Reflect.get(globalThis, "loadEngine"))({
      module,
      shards,
    });
    /** @type {(work: () => unknown, times?: number) => number} */
    const timed = (work, times = 1) => {
      const start = performance.now();
      for (let run = 0; run < times; run++) work();
      return (performance.now() - start) / times;
    };
    const first_search_ms = timed(() => engine.search(queries[0]));
    const rows = engine.count();
    // The browser's clock is too coarse for one search.
    const searches = queries.map((query) => Array.from({ length: 9 }, () => timed(() => engine.search(query), 10)));
    const selections = Array.from({ length: 30 }, (_, run) => timed(() => engine.select(5 + 2 * run, 2, 900, 20_000)));
    return { rows, first_search_ms, searches, selections };
  }, job);
  const search_ms = Math.max(...searches.map((times) => percentile(times)));
  return { ...rest, search_ms, selection_ms: percentile(selections) };
}

/**
 * `growth_bytes` is the most over the bearings tried, and `search_ms` that of the slowest query.
 * @param {Browser} browser
 */
export async function measureLargeCatalog(browser) {
  const shards = cutIntoShards("raceway-pack-grown");
  writeSite(shards);
  const [today, grown] = [await bytesBeforeResult(browser, "dist"), await bytesBeforeResult(browser, SITE)];
  const sizes = new Map(shards.map(([name, text]) => [name, brotliCompressSync(text).length]));
  const [server, context] = [await serve(ENGINE_FOLDER), await browser.newContext()];
  const fullSpeed = await time(await context.newPage(), server.url, shards);
  const slowed = await time((await slowPage(context)).page, server.url, shards);
  await context.close();
  await server.close();
  return {
    growth_bytes: Math.max(...grown.map((bytes, index) => bytes - today[index])),
    largest_shard_bytes: Math.max(...[...sizes].flatMap(([name, size]) => (/^\d/.test(name) ? size : []))),
    index_bytes: sizes.get("index") ?? NaN,
    all_bytes: [...sizes.values()].reduce((sum, size) => sum + size),
    fullSpeed,
    slowed,
  };
}
