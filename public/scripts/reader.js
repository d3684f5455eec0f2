// Reads a list with a wasm of its own, which only an import downloads. It runs as a worker, so that the page stays awake.

import loadReader, { Reader } from "raceway:reader";

/** One byte beyond the engine's limit shows that a file is too large. The rest need not be read. */
const MOST_BYTES_READ = 20 * 1024 * 1024 + 1;

/** @typedef {{ wasm: string, directory: string, shards: Map<string, string>, file: Blob, options: string }} Job */
/** @typedef {{ code: string, values: [string, string][] }} Refusal */
/** @typedef {{ report: import("raceway:reader").Report, parts: string[] } | { refusal: Refusal }} Reading */

/**
 * @param {Job} job
 * @returns {Promise<Reader>} With all of the catalogue, whose bearings a list may name.
 */
async function prepare({ wasm, directory, shards }) {
  const fetched = [...shards].map(async ([name, address]) => [name, await (await fetch(address)).text()]);
  const [texts] = await Promise.all([Promise.all(fetched), loadReader({ module_or_path: wasm })]);
  const reader = new Reader(directory);
  if (!texts.every(([name, text]) => reader.supply(name, text))) throw new Error("A shard is missing");
  return reader;
}

/**
 * @param {Job} job
 * @param {(percent: number) => void} onProgress
 * @returns {Promise<Reading>}
 */
export async function read(job, onProgress) {
  let code = "reader_failed";
  try {
    const reader = await prepare(job);
    code = "file_unreadable";
    const bytes = new Uint8Array(await job.file.slice(0, MOST_BYTES_READ).arrayBuffer());
    code = "reader_failed";
    const [report, parts] = reader.read(bytes, job.options, (share) => onProgress(Math.floor(share * 100)));
    return { report, parts };
  } catch (thrown) {
    const [cause, values] = Array.isArray(thrown) ? thrown : [code, []];
    return { refusal: { code: cause, values } };
  }
}

if (typeof document === "undefined") {
  onmessage = async ({ data }) => postMessage(await read(data, (percent) => postMessage(percent)));
}
