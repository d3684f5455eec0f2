// Loads bench/engine, which does what the app does without its screens, and hands it a catalogue.

/** Built by `./run bench`, so the type checker cannot follow it. */
export const ENGINE_FOLDER = "target/bench-engine";

/**
 * @typedef {object} Engine See bench/engine/lib.rs.
 * @property {(name: string, text: string) => boolean} supply
 * @property {() => number} count
 * @property {(query: string) => number} search
 * @property {(radial_kn: number, axial_kn: number, speed_rpm: number, life_h: number) => number} select
 * @property {(file: Uint8Array, rows: number) => string[]} import
 * @property {(part: string) => void} add
 */

/**
 * It uses nothing around it, so that a browser can run it too.
 * @param {{ module: string, wasm?: Uint8Array, shards: [string, string][] }} given
 * @returns {Promise<{ engine: Engine, memory: WebAssembly.Memory }>}
 */
export async function loadEngine({ module, wasm, shards }) {
  const { default: load, Engine } = await import(module);
  const { memory } = await load({ module_or_path: wasm });
  const engine = new Engine(shards.flatMap(([name]) => (/^\d/.test(name) ? name : [])).join(" "));
  if (!shards.every(([name, text]) => engine.supply(name, text))) throw new Error("A shard was refused");
  return { engine, memory };
}
