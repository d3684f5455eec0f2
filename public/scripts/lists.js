// The browser's side of the user's lists: the file chooser, the worker that reads, and storage.
//
// The app hears `(message, list's name, content)`. The content is text, but for `report` and `refusal`.
// Of a list: `begin`, each `part`, then `stored` or `in-memory`; or `remove`.
// Of the file in the preview: `progress` in per cent, then `first-rows` and `report`, or `refusal`; at last `close`.

import { catalog, shardAddresses } from "./catalog.js";
import { readList, storedKeys, writeList } from "./list-store.js";

/** @typedef {import("./reader.js").Reading} Reading */
/** @typedef {{ file: File, options: string, reading?: Reading, stop?: () => void }} Draft */

const FIRST_ROWS = 5;
/** Begins the key of a list that the user opened, and of one that a host page named, which only that page loads. */
const [OWN, NAMED] = ["own/", "named/"];

/** @type {(message: string, name: string, content: unknown) => void} */
let hear = () => {};
/** @type {Draft | undefined} */
let draft;
/** @type {BroadcastChannel | undefined} */
let otherTabs;
/** @type {(value?: unknown) => void} */
let begin = () => {};
/** @type {Promise<unknown>} Nothing is done before the app listens. */
let queue = new Promise((resolve) => (begin = resolve));

/** @returns {Promise<void>} Unlike a timer, a message is not held back in a hidden tab. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });
}

/**
 * Changes the lists one at a time, so that the parts of two never mix.
 * @template T
 * @param {() => Promise<T>} change
 * @returns {Promise<T>}
 */
function inTurn(change) {
  const done = queue.then(change);
  queue = done.catch(() => {});
  return done;
}

/** @param {Promise<unknown>} attempt */
const succeeds = (attempt) => attempt.then(() => true).catch(() => false);

/**
 * Hands a list to the app, and lets the page draw between its parts.
 * @param {string} name
 * @param {string[]} parts
 * @param {boolean | Promise<boolean>} isStored
 */
async function show(name, parts, isStored) {
  hear("begin", name, "");
  for (const part of parts) {
    await nextTask();
    hear("part", name, part);
  }
  hear((await isStored) ? "stored" : "in-memory", name, "");
}

/**
 * @param {string} owner
 * @param {string} name
 * @returns {Promise<boolean>} Whether it is in storage.
 */
async function showStored(owner, name) {
  const parts = await readList(owner + name).catch(() => undefined);
  if (parts) await show(name, parts, true);
  return parts !== undefined;
}

/**
 * @param {Blob} file
 * @param {string} options As JSON.
 * @param {(percent: number) => void} onProgress
 * @returns {{ reading: Promise<Reading>, stop: () => void }}
 */
function startReading(file, options, onProgress) {
  const { reader = "", readerWasm = "" } = document.documentElement.dataset;
  const [script, wasm] = [reader, readerWasm].map((name) => new URL(name, document.baseURI).href);
  const job = { wasm, directory: catalog.directory(), shards: shardAddresses, file, options };
  /** @type {Reading} */
  const failed = { refusal: { code: "reader_failed", values: [] } };
  /** @type {Worker} */
  let worker;
  try {
    worker = new Worker(script, { type: "module" });
  } catch {
    // A sandboxed frame has no origin, and so may start no worker.
    const reading = import(script).then(({ read }) => read(job, onProgress)).catch(() => failed);
    return { reading, stop() {} };
  }
  /** @type {Promise<Reading>} */
  const reading = new Promise((resolve) => {
    worker.onmessage = ({ data }) => (typeof data === "number" ? onProgress(data) : resolve(data));
    worker.onerror = () => resolve(failed);
    worker.postMessage(job);
  });
  const stop = () => worker.terminate();
  return { reading: reading.finally(stop), stop };
}

/**
 * @param {File} file
 * @param {string} options As JSON.
 */
async function preview(file, options) {
  draft?.stop?.();
  const own = /** @type {Draft} */ (draft = { file, options });
  /** @type {(message: string, content: unknown) => void} */
  const tell = (message, content) => void (draft === own && hear(message, file.name, content));
  const { reading, stop } = startReading(file, options, (percent) => tell("progress", String(percent)));
  own.stop = stop;
  // The app may be in the middle of drawing the change that led here.
  await Promise.resolve();
  tell("progress", "0");
  const read = (own.reading = await reading);
  if ("refusal" in read) return tell("refusal", [read.refusal.code, read.refusal.values]);
  tell("first-rows", (read.parts[0] ?? "").split("\n", FIRST_ROWS + 1).join("\n"));
  tell("report", read.report);
}

/**
 * The options that the preview's inputs stand for: `view.type`, `view.columns.3.SHEET`, `view.units.c_kn.SHEET`.
 * @param {string} link
 * @returns {string}
 */
function optionsIn(link) {
  const inputs = new URLSearchParams(link.split("?")[1]);
  /** @type {Record<string, Record<string, string>>} */
  const byColumn = { columns: {}, units: {} };
  /** @type {Record<string, string>} */
  const whole = {};
  for (const [key, value] of inputs) {
    const [, what, name, sheet] = /^view\.(columns|units)\.(\w+)\.(.*)$/.exec(key) ?? [];
    if (sheet === (inputs.get("view.sheet") ?? "")) byColumn[what][what === "columns" ? `#${name}` : name] = value;
    if (value && /^view\.(type|maker|decimal_mark|encoding|sheet)$/.test(key)) whole[key.slice(5)] = value;
  }
  return JSON.stringify({ ...byColumn, ...whole });
}

/**
 * As the JavaScript API gives it, where what is unknown is absent.
 * @param {object} problem
 */
const withoutUnknowns = (problem) =>
  Object.fromEntries(Object.entries(problem).filter(([, value]) => value !== undefined));

export const lists = {
  /** @param {typeof hear} listener */
  start(listener) {
    hear = listener;
    begin();
    if (draft) preview(draft.file, draft.options);
    // A host's page shows its own list, not the visitor's.
    if (document.documentElement.classList.contains("embedded")) return;
    inTurn(async () => {
      const keys = await storedKeys();
      for (const key of keys.filter((key) => key.startsWith(OWN))) await showStored(OWN, key.slice(OWN.length));
    }).catch(() => {});
    otherTabs = globalThis.BroadcastChannel && new BroadcastChannel("raceway-lists");
    otherTabs?.addEventListener("message", ({ data: name }) => {
      inTurn(async () => (await showStored(OWN, name)) || hear("remove", name, ""));
    });
  },

  choose() {
    document.getElementById("list-file")?.remove();
    const accept = ".csv,.tsv,.txt,.xlsx,.xlsm,text/csv,text/tab-separated-values";
    const chooser = Object.assign(document.createElement("input"), {
      id: "list-file",
      type: "file",
      accept,
      hidden: true,
    });
    chooser.onchange = () => chooser.files?.[0] && preview(chooser.files[0], optionsIn(""));
    // Safari tells of the choice only to an input that is in the page.
    document.body.append(chooser);
    chooser.click();
  },

  /** @param {string} link */
  correct(link) {
    if (draft && draft.options !== optionsIn(link)) preview(draft.file, optionsIn(link));
  },

  accept() {
    if (!draft?.reading || "refusal" in draft.reading) return;
    const [{ name }, { parts }] = [draft.file, draft.reading];
    lists.cancel();
    inTurn(() => show(name, parts, succeeds(writeList(OWN + name, parts).then(() => otherTabs?.postMessage(name)))));
  },

  cancel() {
    draft?.stop?.();
    draft = undefined;
    hear("close", "", "");
  },

  /** @param {string} name */
  remove(name) {
    inTurn(async () => {
      if (await succeeds(writeList(OWN + name))) otherTabs?.postMessage(name);
      hear("remove", name, "");
    });
  },

  /**
   * Loads a list that a host page names, without the preview. Where its file cannot be had, the last copy serves.
   * @param {string} name
   * @param {BufferSource | undefined} content
   * @returns {Promise<{ imported?: number, problems: object[], error?: string, from_storage?: boolean }>}
   */
  async load(name, content) {
    const read = content && (await startReading(new Blob([content]), "{}", () => {}).reading);
    if (!read || ("refusal" in read && read.refusal.code === "reader_failed")) {
      const isStored = await inTurn(() => showStored(NAMED, name));
      return isStored ? { problems: [], from_storage: true } : { problems: [], error: "file_unreadable" };
    }
    if ("refusal" in read) return { problems: [], error: read.refusal.code };
    const problems = read.report.problems.map(withoutUnknowns);
    const questions = problems.filter((one) => one.outcome === "question");
    if (questions.length > 0) return { imported: 0, problems: questions };
    await inTurn(() => show(name, read.parts, succeeds(writeList(NAMED + name, read.parts))));
    return { imported: read.report.imported, problems };
  },
};
