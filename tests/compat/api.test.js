// The package's functions, against what the release returned and threw.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, * as raceway from "../../pkg/index.js";
import { losses } from "./losses.js";

await init();

const lines = readFileSync(new URL("api/calls.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n");
const CALLS = lines.map((line) => JSON.parse(line));
const bytes = (text) => new TextEncoder().encode(text);

function outcome(name, [first, ...rest]) {
  try {
    return { returns: raceway[name](name === "importCatalog" ? bytes(first) : first, ...rest) };
  } catch (error) {
    assert.ok(error instanceof Error);
    return { throws: error };
  }
}

for (const name of new Set(CALLS.map(({ call }) => call))) {
  test(`${name} returns and throws all that it did`, () => {
    for (const { call, given, ...then } of CALLS.filter(({ call }) => call === name)) {
      const found = losses(then, outcome(call, given));
      assert.equal(found.length, 0, [`${call}(${JSON.stringify(given).slice(1, -1)})`, ...found].join("\n"));
    }
  });
}

test("what is unknown is absent, not null or undefined", () => {
  const result = raceway.life({ bearing: "22210EJ", radial_kn: 10, speed_rpm: 0, axial_kn: undefined });
  assert.deepEqual(["s0" in result, "l10_h" in result, "sealing" in raceway.bearing("22210EJ")], [true, false, false]);
});

test("a hit, a bearing and a candidate are taken back as inputs", () => {
  const job = { radial_kn: 20, speed_rpm: 1000 };
  const [candidate] = raceway.select({ ...job, life_h: 8000, bore_mm: 50, type: "spherical_roller" }).candidates;
  const { designation, maker } = candidate.bearing;
  const name = `${maker} ${designation}`;
  for (const bearing of [candidate.bearing, raceway.bearing(name), raceway.search(name).hits[0]]) {
    assert.equal(raceway.life({ bearing, ...job }).l10_h, candidate.l10_h);
  }
});

test("importCatalog takes a buffer or any view of one, and tells its progress", () => {
  const [file, shares] = [bytes("Designation\n22220EJ\n"), []];
  for (const form of [file, file.buffer, new DataView(file.buffer)]) {
    assert.equal(raceway.importCatalog(form, { onProgress: (share) => shares.push(share) }).attached, 1);
  }
  assert.ok(shares.length >= 3 && shares.every((share) => share >= 0 && share <= 1));
});

test("importCatalog reads the sheet of a workbook that it is told to", () => {
  const workbook = readFileSync(new URL("api/two-sheets.xlsx", import.meta.url));
  const { sheet, sheets, bearings } = raceway.importCatalog(workbook, { sheet: "New" });
  assert.deepEqual([sheet, sheets, bearings[0].designation], ["New", ["Old", "New"], "22220EJ"]);
});

test("input that JSON cannot hold is refused as it was", () => {
  assert.throws(() => raceway.limits({ size_mm: NaN, class: "H7" }), { code: "not_a_number", field: "size_mm" });
  assert.throws(() => raceway.importCatalog("6205"), { code: "wrong_type", field: "file" });
  assert.throws(() => raceway.importCatalog(new Uint8Array(21 << 20)), { code: "file_too_large", field: "file" });
});

test("the comparison lets additions pass, and nothing else", () => {
  const then = { a: 1, hits: [{ b: "x" }], steps: [{ code: "s", result: 2 }] };
  const grown = { ...then, more: 1, hits: [{ b: "x", more: 1 }], steps: [{ code: "new" }, ...then.steps] };
  assert.deepEqual(losses(then, grown), []);
  const changes = [{ a: undefined }, { a: "1" }, { a: 1.0001 }, { hits: [] }, { hits: [{}] }, { hits: null }];
  for (const change of [...changes, { steps: [] }, { steps: [{ code: "s", result: 3 }] }]) {
    assert.equal(losses(then, { ...then, ...change }).length, 1, JSON.stringify(change));
  }
});
