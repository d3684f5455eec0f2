import type { Bearing, Finding, Value } from "./common.js";
import { last_findings, numbered_hit, numbered_part, search_numbers } from "./engine.js";
import { calculate, requireEngine } from "./runtime.js";

export interface SearchInput {
  /** A designation, a size or a sleeve, as typed. At most 200 characters. */
  query: string;
  /** Only this maker's bearings. If it has none of those found, the others' are given, with a warning. */
  maker?: string;
  /** The most hits, and the most accessories, to return. 20 if left out. */
  limit?: number;
}

/** A bearing in the design that the query states. Any calculation takes it as its `bearing`. */
export interface Hit extends Bearing {
  /** Why it was found. A `near` hit is only similar to what was asked for. */
  match: "exact" | "same_number" | "begins" | "takes_part" | "near";
}

/** A sleeve, nut, washer, plate or kit. Its further keys are dimensions, named with their unit. */
export interface Accessory {
  designation: string;
  kind: "adapter_sleeve" | "withdrawal_sleeve" | "lock_nut" | "lock_washer" | "locking_plate" | "hydraulic_nut" | "kit";
  maker?: string;
  source: string;
  /** The source names the part but gives no dimensions. */
  name_only?: boolean;
  /** A sleeve with ducts for oil injection. */
  hydraulic?: boolean;
  shaft_mm?: number;
  shaft_inch?: string;
  thread?: string;
  nut?: string;
  lock?: string;
  hydraulic_nut?: string;
  [key: string]: string | number | boolean | undefined;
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

/** One part of a designation. */
export interface DesignationPart {
  text: string;
  /** Such as `series`, `bore_code`, `taper` or `unknown`. */
  meaning: string;
  value?: Value;
  /** Timken's code, where this one is another maker's. */
  timken?: string;
}

/** A designation in one maker's spelling. That maker need not build the bearing. */
export interface MakersName {
  maker: string;
  designation: string;
  /** The suffixes for which no code of this maker is known. */
  left_out: string[];
}

/** A value that differs from the maker's print. */
export interface Correction {
  column: string;
  printed?: string;
  used?: string;
  reason: string;
  evidence: string;
}

export interface BearingResult extends Bearing {
  /** Each other maker's row of this number. */
  makers: Bearing[];
  decoded: DesignationPart[];
  other_makers: MakersName[];
  /** The designations of the other bearings with this bore, outside diameter and width. */
  same_size: string[];
  /** The sleeves for the version with a tapered bore, with their nuts, washers and plates. */
  accessories: Accessory[];
  corrections: Correction[];
  /** Where the catalogue's row may not be the bearing that was asked for. */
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
export function bearing(input: string | { designation: string; maker?: string }): BearingResult {
  return calculate("bearing", typeof input === "string" ? { designation: input } : input);
}
