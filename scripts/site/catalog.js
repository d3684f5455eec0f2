// Cuts the catalogue into shards, with the packer in scripts/pack.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { writeHashed } from "./hashed.js";

/**
 * @param {string} [packer] The benchmark has its own, which adds made-up rows.
 * @returns {[name: string, text: string][]} In rising order of their names.
 */
export function cutIntoShards(packer = "raceway-pack") {
  const folder = mkdtempSync(join(tmpdir(), "raceway-shards-"));
  try {
    const command = ["run", "--quiet", "--locked", "--package", "raceway-pack", "--bin", packer, "--", folder];
    execFileSync("cargo", command, { stdio: "inherit" });
    const names = readdirSync(folder).map((file) => basename(file, ".txt"));
    return names.sort().map((name) => [name, readFileSync(join(folder, `${name}.txt`), "utf8")]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Writes the shards into a site, as `catalog/NAME-HASH.txt`.
 * @param {string} site
 * @param {[name: string, text: string][]} shards
 * @returns {string} The page's attribute that lists them.
 */
export function addCatalog(site, shards) {
  const folder = join(site, "catalog");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const files = shards.map(([name, text]) => basename(writeHashed(folder, `${name}.txt`, text), ".txt"));
  return `data-catalog="${files.join(" ")}"`;
}
