// Measures Raceway beside its baselines. Arguments name the parts to run; without any, all run.

import { cpus } from "node:os";
import { addCompressedCopies } from "../scripts/site/offline.js";
import { serve } from "../scripts/server.js";
import { launch } from "./browser.js";
import { measureKeystrokes, measureMemory } from "./editing.js";
import { measureImport } from "./import.js";
import { measureLargeCatalog } from "./large-catalog.js";
import { measureSearch } from "./search.js";
import { measureSelection } from "./selection.js";
import { measureSessionList } from "./sessions.js";
import { measureStarts } from "./start.js";

const MINIMAL_PAGE = "target/minimal-page";

/** @param {string} tab */
const link = (tab) => `#/bearing/22230EMW33/${tab}?radial_kn=90&speed_rpm=1200&viscosity_40_mm2s=220`;

/**
 * @param {string} measure
 * @param {string} result
 * @param {string} target
 * @param {boolean} isMet
 */
function report(measure, result, target, isMet) {
  console.log(`| ${measure} | ${result} | ${target} | ${isMet ? "met" : "MISSED"} |`);
}

/**
 * @param {string} measure
 * @param {number} own
 * @param {number} minimal
 * @param {number} most
 */
function reportTimes(measure, own, minimal, most) {
  const result = `${own.toFixed(0)} ms, ${(own / minimal).toFixed(2)} × the minimal page's ${minimal.toFixed(0)}`;
  report(measure, result, `≤ ${most} ×`, own <= most * minimal);
}

const browser = await launch();
const site = await serve("dist");

/** @type {Record<string, () => Promise<void>>} */
const parts = {
  async start() {
    addCompressedCopies(MINIMAL_PAGE);
    const [minimal, own] = await measureStarts(browser, [
      { folder: MINIMAL_PAGE, link: "" },
      { folder: "dist", link: link("summary") },
    ]);
    const sizes = `${(own.bytes / 1e3).toFixed(0)} kB (minimal page ${(minimal.bytes / 1e3).toFixed(0)})`;
    report("Fetched before the first result", sizes, "≤ 361 kB, goal 300", own.bytes <= 361e3);
    reportTimes("First result at 1.6 Mbit/s and 150 ms", own.network_ms, minimal.network_ms, 3.5);
    reportTimes("Start from the offline cache", own.offline_ms, minimal.offline_ms, 2);
  },
  async keystroke() {
    const times = await measureKeystrokes(browser, (tab) => site.url + link(tab));
    for (const moment of /** @type {const} */ (["laid out", "drawn"])) {
      const result = Object.entries(times).map(([tab, ms]) => `${tab} ${ms[moment].toFixed(0)}`);
      const isMet = Object.values(times).every((ms) => ms[moment] < 50);
      report(`Keystroke to results ${moment}, 95th percentile`, `${result.join(", ")} ms`, "< 50 ms, goal 17", isMet);
    }
  },
  async selection() {
    const ms = await measureSelection(browser);
    report("Selection over the whole catalogue", `${ms.toFixed(1)} ms`, "< 16 ms", ms < 16);
  },
  async search() {
    const { raceway_us, minisearch_us } = await measureSearch();
    const lead = minisearch_us / raceway_us;
    const result = `${raceway_us.toFixed(1)} µs, ${lead.toFixed(1)} × as fast as MiniSearch's ${minisearch_us.toFixed(1)}`;
    report("Search through the JavaScript API", result, "≥ 2 ×", lead >= 2);
  },
  async catalog() {
    const { fullSpeed, slowed, ...bytes } = await measureLargeCatalog(browser);
    const kb = (/** @type {number} */ size) => `${(size / 1e3).toFixed(1)} kB`;
    const both = (/** @type {keyof typeof slowed} */ key) =>
      `${fullSpeed[key].toFixed(2)} ms; slowed ${slowed[key].toFixed(2)}`;
    const sizes = `largest shard ${kb(bytes.largest_shard_bytes)}, index ${kb(bytes.index_bytes)}, all ${kb(bytes.all_bytes)}`;
    const [rows, growth] = [`${slowed.rows} rows`, `${kb(bytes.growth_bytes)} (${sizes})`];
    report(`${rows}: more bytes before a first result`, growth, "< 10 kB", bytes.growth_bytes < 10e3);
    const search = `${both("search_ms")} (the first, which builds the index: ${both("first_search_ms")})`;
    report(`${rows}: slowest search`, search, "< 2 ms", fullSpeed.search_ms < 2);
    report(`${rows}: selection`, both("selection_ms"), "< 50 ms, slowed", slowed.selection_ms < 50);
  },
  async memory() {
    const samples = await measureMemory(browser, site.url + link("fits"));
    const totals = samples.map((sample) => sample.heap_mb + sample.wasm_mb);
    const result = `${totals.map((mb) => mb.toFixed(1)).join(", ")} MB; ${samples.map((one) => one.nodes).join(", ")} nodes`;
    // The first samples still hold warming up: compiled code, caches, the heap finding its size.
    report(
      "Memory after each 2,000 edits and 200 page changes",
      result,
      "no steady growth",
      totals[4] < totals[2] * 1.03,
    );
  },
  async sessions() {
    const ms = await measureSessionList(browser, site.url);
    report("Opening the list of 1,000 sessions", `${ms.toFixed(0)} ms`, "< 500 ms", ms < 500);
  },
  async import() {
    const { rows_10_000: few, rows_100_000: many } = await measureImport();
    const [time, memory] = [many.time_ms / few.time_ms, many.memory_mb / few.memory_mb];
    const cost = `${many.time_ms.toFixed(0)} ms, ${time.toFixed(1)} ×; ${many.memory_mb.toFixed(0)} MB, ${memory.toFixed(1)} ×`;
    report("Import of 100,000 rows against 10,000", cost, "≤ 12 × each", Math.max(time, memory) <= 12);
    report("Slowest search over 100,000 rows", `${many.search_ms.toFixed(1)} ms`, "< 50 ms", many.search_ms < 50);
  },
};

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}, Node ${process.versions.node}\n`);
console.log("| Measure | Result | Target | |\n|---|---|---|---|");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
await browser.close();
await site.close();
