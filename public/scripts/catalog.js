// Fetches the catalogue's shards, which the page lists as `NAME-HASH`. A shard of rows is named after its first number.

const files = (document.documentElement.dataset.catalog ?? "").split(" ");
/** Each shard's address, by its name. */
export const shardAddresses = new Map(
  files.map((file) => [file.split("-")[0], new URL(`catalog/${file}.txt`, document.baseURI).href]),
);
const shardsOfRows = [...shardAddresses.keys()].filter((name) => /^\d/.test(name));

/** @type {Map<string, Promise<string | null>>} Those that the app has not been given yet. */
const underWay = new Map();

/**
 * @param {string} name
 * @param {RequestPriority} priority
 * @returns {Promise<string | null>}
 */
function request(name, priority) {
  const text =
    underWay.get(name) ??
    fetch(shardAddresses.get(name) ?? "", { priority })
      .then((response) => (response.ok ? response.text() : null))
      .catch(() => null);
  underWay.set(name, text);
  return text;
}

/**
 * A guess at `shard_key` in src/engine/catalog/shards.rs. Where it is wrong, the app asks for the right shard later.
 * @returns {string | undefined} The shard of the link's bearing.
 */
function likely() {
  const digits = /^#\/bearing\/(?:4T|%..|[^\d/?%])*(\d+)(?:(?:\/|%2F)(\d+))?/i.exec(location.hash);
  const key = digits && (digits[1].replace(/^6(?=[89]\d\d$)/, "61") + (digits[2] ?? "")).slice(0, 4);
  return key ? shardsOfRows.findLast((first) => first <= key) : undefined;
}

/** Lets a link's shard arrive beside the wasm. */
export function fetchLikelyShard() {
  const name = likely();
  if (name) request(name, "high");
}

export const catalog = {
  directory: () => shardsOfRows.join(" "),
  likely,
  /** @type {(name: string, isAwaited: boolean) => Promise<string | null>} */
  fetch: (name, isAwaited) => request(name, isAwaited ? "high" : "low").finally(() => underWay.delete(name)),
};
