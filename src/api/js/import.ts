// Reading a list of bearings from a CSV, TSV or XLSX file. docs/catalog-format.md describes the files.

import type { Bearing, ImportReport, ImportSettings, Offer } from "./generated.js";
import { import_catalog } from "./engine.js";
import { requireEngine } from "./runtime.js";

export interface ImportOptions extends ImportSettings {
  /** Is told now and then what share of the work is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface ImportResult extends ImportReport {
  /** Any calculation takes them as they are. Empty while there is a question. */
  bearings: (Bearing & { offer?: Offer })[];
}

/** The engine's limit, and one byte to show that a file is beyond it. The rest need not be copied. */
const MOST_BYTES_READ = 20 * 1024 * 1024 + 1;

function refuse(field: string): never {
  throw Object.assign(new Error(`${field}: wrong type`), { code: "wrong_type", field, values: {} });
}

function bytesOf(file: unknown): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  // instanceof would refuse a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(file) === "[object ArrayBuffer]";
  return isBuffer ? new Uint8Array(file as ArrayBuffer) : refuse("file");
}

/** Reads a list. A bad row is reported and the rest come in; a file that cannot be read at all throws. */
export function importCatalog(file: ArrayBuffer | ArrayBufferView, options?: ImportOptions): ImportResult {
  requireEngine();
  if (typeof (options ?? {}) !== "object" || Array.isArray(options)) refuse("options");
  const { onProgress, ...rest } = options ?? {};
  if (onProgress != null && typeof onProgress !== "function") refuse("onProgress");
  return import_catalog(bytesOf(file).subarray(0, MOST_BYTES_READ), rest, onProgress) as ImportResult;
}
