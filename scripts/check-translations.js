// Checks what the compiler cannot see; it checks the keys that Rust names (src/engine/key.rs).
// Fails if a text lacks a language or is not used, if the languages disagree on placeholders, if one of the page's
// scripts names a text that does not exist, or if the glossary leaves a symbol unexplained.

import { readdirSync, readFileSync } from "node:fs";
import { LANGUAGES, readTranslations } from "./site/translations.js";

/** The forms of a text with a count: one and other; in Polish one, few and many, and perhaps a fraction's. */
const PLURAL_FORMS = /** @type {Record<string, number>} */ ({ en: 2, de: 2, pl: 3 });
/** Keys that begin so are put together while the app runs. The test that opens every page finds any that is missing. */
const COMPOSED = ["about.", "symbol.", "field.", "glossary.", "example.title."];

const translations = readTranslations();

/**
 * @param {string} folder
 * @param {RegExp} name
 * @returns {string[]}
 */
function readAll(folder, name) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const wanted = files.filter((file) => name.test(file) && !/(^|\/)(tests|target)\//.test(file));
  return wanted.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
}

/**
 * @param {string} text
 * @param {RegExp} pattern
 * @returns {string[]} The first group of each match.
 */
function captures(text, pattern) {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

const scripts = readAll("public/scripts", /\.js$/).join("\n");
/** The start-up script shows texts of its own, and the file reader hands the app codes of errors. */
const keysInScripts = [
  ...captures(scripts, /"(start\.\w+)"/g),
  ...captures(scripts, /(?:code|error): "(\w+)"/g).map((code) => `error.${code}`),
];
const sources = [...readAll("src", /\.rs$/), scripts];
const examples = readAll("catalog/examples", /\.txt$/).join("\n");

/**
 * @param {string} key
 * @returns {boolean} Whether a file has the key in quotes, or the code of an error or of an enum's member that it is for.
 */
function isUsed(key) {
  const subject = key.slice(0, key.indexOf("."));
  const code = key.slice(subject.length + 1);
  /** @param {string} source */
  const hasCode = (source) => source.includes(`"${code}"`) && (subject === "error" || source.includes(`"${subject}"`));
  return (
    COMPOSED.some((start) => key.startsWith(start)) ||
    sources.some((source) => source.includes(`"${key}"`)) ||
    sources.some(hasCode) ||
    examples.includes(key)
  );
}

/**
 * @param {string} key
 * @param {import("./site/translations.js").Entry} entry
 * @returns {string[]}
 */
function faultsOf(key, entry) {
  /** @param {string} text */
  const placeholders = (text) => [...new Set(captures(text, /\{(\w+)\}/g))].sort().join();
  const unknownLabels = (entry.explains ?? []).filter((label) => !translations.has(label));
  const byLanguage = LANGUAGES.flatMap((language) => {
    const text = entry[language];
    if (!text) return `${key} has no text in ${language}`;
    if (/[\t\n]/.test(text)) return `${key} has a tab or a line break in ${language}`;
    if (placeholders(text) !== placeholders(entry.en ?? "")) return `${key} has other placeholders in ${language}`;
    const isPlural = text.includes("{count}") && text.includes("|");
    return isPlural && text.split("|").length < PLURAL_FORMS[language] ? `${key} lacks a plural in ${language}` : [];
  });
  return [...byLanguage, ...unknownLabels.map((label) => `${key} explains ${label}, which does not exist`)];
}

/** @returns {string[]} */
function glossaryFaults() {
  const explained = [...translations.values()].flatMap((entry) => entry.explains ?? []);
  const keys = [...translations.keys()];
  const entries = keys.filter((key) => key.startsWith("glossary.") && !key.endsWith(".name"));
  return [
    ...keys.filter((key) => key.startsWith("symbol.") && !explained.includes(key)).map((key) => `${key} has no entry`),
    ...explained.filter((key, index) => explained.indexOf(key) < index).map((key) => `${key} has two entries`),
    ...entries.filter((key) => !translations.has(`${key}.name`)).map((key) => `${key} has no name`),
  ].map((fault) => `${fault} in the glossary`);
}

const faults = [
  ...glossaryFaults(),
  ...[...translations].flatMap(([key, entry]) => faultsOf(key, entry)),
  ...keysInScripts.filter((key) => !translations.has(key)).map((key) => `${key} is used but has no text`),
  ...[...translations.keys()].filter((key) => !isUsed(key)).map((key) => `${key} is not used`),
];
if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exit(1);
}
console.log(`${translations.size} texts in ${LANGUAGES.length} languages`);
