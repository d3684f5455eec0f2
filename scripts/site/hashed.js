// A file that is named after its content can be cached for ever.

import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} folder
 * @param {string} name
 * @param {string | Uint8Array} content
 * @returns {string} The file's name, with its hash.
 */
export function writeHashed(folder, name, content) {
  const hashed = name.replace(".", `-${createHash("sha256").update(content).digest("hex").slice(0, 12)}.`);
  writeFileSync(join(folder, hashed), content);
  return hashed;
}
