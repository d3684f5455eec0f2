// Fetches the catalogue's shards, which the page lists as `NAME-HASH`. A shard of rows is named after its first number.

const files = (document.documentElement.dataset.catalog ?? "").split(" ");
/** Each shard's address, by its name. */
export const shardAddresses = new Map(
  files.map((file) => [file.split("-")[0], new URL(`catalog/${file}.txt`, document.baseURI).href]),
);
const shardsOfRows = [...shardAddresses.keys()].filter((name) => /^\d/.test(name));

/** @type {Map<string, Promise<string | null>>} */
const underWay = new Map();

/**
 * @param {string} name
 * @param {RequestPriority} priority
 * @returns {Promise<string | null>}
 */
async function fetchText(name, priority) {
  try {
    const response = await fetch(shardAddresses.get(name) ?? "", { priority });
    return response.ok ? await response.text() : null;
  } catch {
    return null;
  } finally {
    underWay.delete(name);
  }
}

export const catalog = {
  directory: shardsOfRows.join(" "),

  /**
   * @param {string} name
   * @param {boolean} isAwaited Whether the page on the screen waits for it.
   * @returns {Promise<string | null>}
   */
  fetch(name, isAwaited) {
    const text = underWay.get(name) ?? fetchText(name, isAwaited ? "high" : "low");
    underWay.set(name, text);
    return text;
  },
};

/**
 * Fetches, beside the wasm, the shard that the link's bearing is likely to be in. If it is not, the app fetches its own.
 * @returns {Promise<[name: string, text: string] | null>}
 */
export async function fetchLikelyShard() {
  const digits = /^#\/bearing\/(?:4T|%..|[^\d/?])*(\d+)(?:(?:\/|%2F)(\d+))?/i.exec(location.hash);
  const key = `${digits?.[1].replace(/^6(?=[89]\d\d$)/, "61")}${digits?.[2] ?? ""}`.slice(0, 4);
  const name = digits && shardsOfRows.findLast((first) => first <= key);
  const text = name && (await catalog.fetch(name, true));
  return text ? [name, text] : null;
}
