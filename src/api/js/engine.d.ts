// What wasm-bindgen writes into the package as engine.js.

export default function load(options: { module_or_path: unknown }): Promise<unknown>;
export function call(name: string, input: unknown): unknown;
export function search_numbers(query: string, limit: number, maker?: string): Uint32Array;
export function numbered_hit(number: number, match: number): unknown;
export function numbered_part(number: number): unknown;
export function last_findings(): unknown;
export function import_catalog(file: Uint8Array, options: unknown, progress?: (share: number) => void): unknown;
