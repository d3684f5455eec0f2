// Modules that the site's build provides.

declare module "raceway:wasm" {
  export default function loadWasm(options: { module_or_path: string }): Promise<unknown>;
}

declare module "raceway:start-texts" {
  /** By language, then by key. */
  const texts: Record<string, Record<string, string>>;
  export default texts;
}

/** See src/import/worker/lib.rs. */
declare module "raceway:reader" {
  export default function loadReader(options: { module_or_path: string }): Promise<unknown>;
  /** As far as scripts read it. What is unknown is `undefined`. */
  export type Report = { imported: number; problems: { outcome: string }[] };
  export class Reader {
    constructor(directory: string);
    supply(name: string, text: string): boolean;
    read(file: Uint8Array, options: string, progress: (share: number) => void): [Report, string[]];
  }
}

/** For the service worker: each file of the site with its hash, and the version made from them all. */
declare const RACEWAY_BUILD: { files: Record<string, string>; version: string };
