// What typing costs: the time to new results on each tab, and the memory after many edits.

import { percentile, slowPage } from "./browser.js";

const KEYSTROKES = 200;
const EDITS = 10_000;
const TABS = ["summary", "fits", "life", "lubrication"];

/** @typedef {Record<"laid out" | "drawn", number>} Moments In ms from the input event. */

/**
 * Opens a page and lets it fetch the rest of the app, as it has before anyone types.
 * @param {import("@playwright/test").Page} page
 * @param {string} url
 */
async function openWhole(page, url) {
  await page.goto(url);
  await page.locator(".figure").first().waitFor();
  await page.waitForTimeout(3000);
}

/**
 * Runs in the page: types into the radial load, and gives the times to each new result.
 * @param {{ count: number, turnPageEvery?: number }} plan
 * @returns {Promise<Moments[]>}
 */
async function type({ count, turnPageEvery = Infinity }) {
  const nextTask = () =>
    new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
  // Each level of rows is written in a microtask of its own. Waiting for a task instead could let a frame in.
  const written = async () => {
    for (let turn = 0; turn < 100; turn++) await null;
  };
  let changes = 0;
  const observer = new MutationObserver((records) => (changes += records.length));
  const everything = { subtree: true, childList: true, characterData: true, attributes: true };
  observer.observe(/** @type {Element} */ (document.querySelector(".sheet")), everything);
  const times = [];
  for (let edit = 1; edit <= count; edit++) {
    if (edit % turnPageEvery === 0) {
      const tabs = ["fits", "life", "lubrication"];
      const tab = tabs[(edit / turnPageEvery) % tabs.length];
      /** @type {HTMLElement} */ (document.querySelector(`.tabs a[href*="/${tab}?"]`)).click();
      await nextTask();
    }
    const input = /** @type {HTMLInputElement} */ (document.getElementById("field-radial_kn"));
    input.focus();
    const [changesBefore, start] = [changes, performance.now()];
    input.value = String(20 + ((edit * 37) % 180));
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await written();
    document.body.getBoundingClientRect();
    const laidOut = performance.now() - start;
    const changesTimed = changes;
    if (turnPageEvery === Infinity) await new Promise(requestAnimationFrame);
    await nextTask();
    times.push({ "laid out": laidOut, drawn: performance.now() - start });
    if (edit === 1 && changes === changesBefore) throw new Error("nothing changed");
    if (changes > changesTimed) throw new Error("the page changed after it was timed");
    if (turnPageEvery === Infinity) await new Promise((resolve) => setTimeout(resolve, 100));
  }
  observer.disconnect();
  return times;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {(tab: string) => string} urlOf
 * @returns {Promise<Record<string, Moments>>} The 95th percentiles.
 */
export async function measureKeystrokes(browser, urlOf) {
  /** @type {Record<string, Moments>} */
  const slowest = {};
  for (const tab of TABS) {
    const context = await browser.newContext({ serviceWorkers: "block" });
    const { page } = await slowPage(context);
    await openWhole(page, urlOf(tab));
    const times = await page.evaluate(type, { count: KEYSTROKES });
    /** @param {keyof Moments} moment */
    const until = (moment) => times.map((time) => time[moment]);
    slowest[tab] = { "laid out": percentile(until("laid out"), 0.95), drawn: percentile(until("drawn"), 0.95) };
    await context.close();
  }
  return slowest;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<{ edits: number, heap_mb: number, wasm_mb: number, nodes: number }[]>} After each fifth of the edits.
 */
export async function measureMemory(browser, url) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...parts) => {
      const loaded = await instantiate(...parts);
      if (loaded.instance.exports.memory) Object.assign(window, { wasmMemory: loaded.instance.exports.memory });
      return loaded;
    };
  });
  await openWhole(page, url);
  const samples = [];
  for (let edits = EDITS / 5; edits <= EDITS; edits += EDITS / 5) {
    await page.evaluate(type, { count: EDITS / 5, turnPageEvery: 10 });
    await devtools.send("HeapProfiler.collectGarbage");
    samples.push({
      edits,
      heap_mb: (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6,
      wasm_mb: (await page.evaluate(() => Reflect.get(window, "wasmMemory").buffer.byteLength)) / 1e6,
      nodes: (await devtools.send("Memory.getDOMCounters")).nodes,
    });
  }
  await context.close();
  return samples;
}
