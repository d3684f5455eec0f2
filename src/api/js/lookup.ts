import { last_findings, numbered_hit, numbered_part, search_numbers } from "./engine.js";
import type { Accessory, Bearing, BearingQuery, BearingResult, Finding, Match, SearchInput } from "./generated.js";
import { calculate, requireEngine } from "./runtime.js";

/** A bearing in the design that the query states. Any calculation takes it as its `bearing`. */
export interface Hit extends Bearing {
  /** Why it was found. A `near` hit is only similar to what was asked for. */
  match: Match;
}

export interface SearchResult {
  /** How many bearings match, however few of them `hits` holds. */
  total: number;
  /** Best first. */
  hits: Hit[];
  /** The accessories whose designation begins with the query. */
  accessories: Accessory[];
  /** Why nothing was found, or only something near. */
  findings: Finding[];
}

const DEFAULT_LIMIT = 20;
const KINDS_OF_MATCH = 8;

// What the engine has handed over before, by its number. See lookup.rs.
const knownHits = new Map<number, Hit>();
const knownParts = new Map<number, Accessory>();
let knownGeneration = 0;

/** An object that was built key by key is slow to copy, and one from JSON is not. */
function compact<Thing>(thing: unknown): Thing {
  return JSON.parse(JSON.stringify(thing)) as Thing;
}

function hit(number: number, match: number): Hit {
  const key = number * KINDS_OF_MATCH + match;
  let known = knownHits.get(key);
  if (known === undefined) knownHits.set(key, (known = compact<Hit>(numbered_hit(number, match))));
  const copy = { ...known };
  copy.estimated = known.estimated.slice();
  return copy;
}

function part(number: number): Accessory {
  let known = knownParts.get(number);
  if (known === undefined) knownParts.set(number, (known = compact<Accessory>(numbered_part(number))));
  return { ...known };
}

function isPlainSearch(input: SearchInput): boolean {
  for (const key in input) if (key !== "query" && key !== "limit") return false;
  return typeof input?.query === "string" && (input.limit === undefined || input.limit >>> 0 === input.limit);
}

/** Finds bearings by designation, by size or by their sleeve. */
export function search(input: string | SearchInput, limit?: number): SearchResult {
  requireEngine();
  let asked: SearchInput = typeof input === "string" ? { query: input, limit } : input;
  if (!isPlainSearch(asked)) asked = calculate("check_search", asked);
  const numbers = search_numbers(asked.query, asked.limit ?? DEFAULT_LIMIT, asked.maker);
  if (numbers[0] !== knownGeneration) {
    knownGeneration = numbers[0];
    knownHits.clear();
  }
  const findings = numbers[2] > 0 ? (last_findings() as Finding[]) : [];
  const result: SearchResult = { total: numbers[1], hits: [], accessories: [], findings };
  const endOfHits = 4 + 2 * numbers[3];
  for (let at = 4; at < endOfHits; at += 2) result.hits.push(hit(numbers[at], numbers[at + 1]));
  for (let at = endOfHits; at < numbers.length; at++) result.accessories.push(part(numbers[at]));
  return result;
}

/** The one bearing that a designation names, in the design that its suffixes state. Never a near match. */
export function bearing(input: string | BearingQuery): BearingResult {
  return calculate("bearing", typeof input === "string" ? { designation: input } : input);
}
