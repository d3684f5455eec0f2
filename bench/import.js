// Time and memory of an import, and the time of a search over its result, in Node against pkg/.

import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { cutIntoShards } from "../scripts/site/catalog.js";
import { ENGINE_FOLDER, loadEngine } from "./engine.js";

const RUNS = 3;
const SUFFIXES = ["", "-2RS", "-2Z", " C3", "-2RS C3", " M"];
const QUERIES = ["6205", "6205-2RS", "62", "6", "25x52x15", "25x52", "22230 EM W33", "62O5", "H2328", "no such thing"];

/** @typedef {{ time_ms: number, memory_mb: number, load_part_ms: number, search_ms: number }} Run */

/**
 * A made-up list, saved the German way, with the ratings in newtons under headers that do not say so.
 * @param {number} rows
 * @returns {Uint8Array}
 */
function listOf(rows) {
  const lines = ["Kurzzeichen;Hersteller;d;D;B;C;C0;Gewicht kg;Artikelnummer;Bestand;Preis"];
  for (let row = 0; row < rows; row++) {
    const code = 4 + (row % 40);
    const [bore, outside, width] = [5 * code, 9 * code + 7, 2 * code + 5];
    const area = ((bore + outside) / 2) * width;
    const mass = (0.7 * 7.85e-6 * Math.PI * area * ((outside - bore) / 2)).toFixed(2);
    const name = `62${String(code).padStart(2, "0")}${SUFFIXES[row % SUFFIXES.length]} V${Math.floor(row / 120)}`;
    const cells = [name, "Acme", bore, outside, width, 20 * area, 15 * area, mass, `A-${row}`, row % 7, code + 0.95];
    lines.push(cells.join(";").replaceAll(".", ","));
  }
  return new TextEncoder().encode(lines.join("\r\n"));
}

/** @param {() => unknown} job */
function timed(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Does what the app does. A wasm memory never shrinks, so its growth in a fresh engine is the peak.
 * @param {{ rows: number, shards: [string, string][] }} job
 * @returns {Promise<Run>}
 */
async function run({ rows, shards }) {
  const module = pathToFileURL(`${ENGINE_FOLDER}/engine.js`).href;
  const { engine, memory } = await loadEngine({
    module,
    wasm: await readFile(`${ENGINE_FOLDER}/engine_bg.wasm`),
    shards,
  });
  // This unpacks the catalogue. A longer list would leave free memory behind, which the run would not count.
  engine.import(listOf(10), 10);
  const [file, before] = [listOf(rows), memory.buffer.byteLength];
  /** @type {string[]} */
  let parts = [];
  const time_ms = timed(() => (parts = engine.import(file, rows)));
  const memory_mb = (memory.buffer.byteLength - before) / 1e6;

  const load_part_ms = median(parts.map((part) => timed(() => engine.add(part))));
  if (engine.search("62") < rows) throw new Error("The search misses rows");
  const search = (/** @type {string} */ query) => median([0, 1, 2].map(() => timed(() => engine.search(query))));
  return { time_ms, memory_mb, load_part_ms, search_ms: Math.max(...QUERIES.map(search)) };
}

/**
 * @param {number} rows
 * @returns {Promise<Run>} The median of several runs, each in a thread of its own.
 */
async function measure(rows) {
  /** @type {Run[]} */
  const runs = [];
  const shards = cutIntoShards();
  while (runs.length < RUNS) {
    const worker = new Worker(new URL(import.meta.url), { workerData: { rows, shards }, execArgv: [] });
    runs.push(await new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject)));
  }
  const of = (/** @type {keyof Run} */ key) => median(runs.map((one) => one[key]));
  return {
    time_ms: of("time_ms"),
    memory_mb: of("memory_mb"),
    load_part_ms: of("load_part_ms"),
    search_ms: of("search_ms"),
  };
}

/**
 * `search_ms` is that of the slowest query, and `load_part_ms` how long the page stands still for one stored part.
 * @returns {Promise<{ rows_10_000: Run, rows_100_000: Run }>}
 */
export async function measureImport() {
  return { rows_10_000: await measure(10_000), rows_100_000: await measure(100_000) };
}

if (!isMainThread) parentPort?.postMessage(await run(workerData));
