// Reads public/translations, where each key has its text in every language.

import { readdirSync, readFileSync } from "node:fs";

export const LANGUAGES = ["en", "de", "pl"];
const FOLDER = "public/translations";
/** The texts that no first screen shows, which stay out of the first download. */
export const LATER_FOLDER = `${FOLDER}/later`;

/** @typedef {Record<string, string> & { explains?: string[] }} Entry */

/**
 * @param {string} [folder]
 * @returns {Map<string, Entry>} The texts in the folder and in those within it.
 */
export function readTranslations(folder = FOLDER) {
  const entries = new Map();
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
  for (const file of files) {
    for (const [key, entry] of Object.entries(JSON.parse(readFileSync(`${folder}/${file}`, "utf8")))) {
      if (entries.has(key)) throw new Error(`${folder}/${file}: ${key} is in another file too`);
      entries.set(key, entry);
    }
  }
  return entries;
}

/**
 * One language as the app reads it: sorted lines of key, tab and text.
 * A glossary entry that `explains` a label adds the line `?label`, tab, its own key.
 * @param {Map<string, Entry>} entries
 * @param {string} language
 * @param {(key: string) => boolean} [isWanted]
 * @returns {string}
 */
export function packTexts(entries, language, isWanted = () => true) {
  const lines = [...entries].flatMap(([key, entry]) => [
    `${key}\t${entry[language]}\n`,
    ...(entry.explains ?? []).map((label) => `?${label}\t${key}\n`),
  ]);
  return lines
    .filter((line) => isWanted(line.replace(/^\?|\t.*/gs, "")))
    .sort()
    .join("");
}
