// The package's TypeScript types, against those of the release.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { comparison } from "./types/breaks.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const [RELEASE, PACKAGE] = [path("types/release.d.ts"), path("../../pkg/index.d.ts")];
const INPUTS = /Input$|^(WasmSource|Service|DutyStep|(Force|Belt|Gear)Load|LubricantData|ImportOptions)$/;

/** A declaration before and after, and what the comparison must say. */
const CHANGES = [
  ["type A = 1", "type B = 1", "A is gone"],
  ["type Input = { a: 1; b?: 1 }[]", "type Input = { a: 1 }[]", "Input[].b is gone"],
  ["type Input = string | { a: 1; b?: 1 }", "type Input = string | { a: 1 }", "Input.b is gone"],
  ["type Input = { a?: 'x' | 'y' }", "type Input = { a?: 'x' }", "Input takes less", "Input.a takes less"],
  ["type Input = { a: 1 }", "type Input = { a: 1; b: 1 }", "Input takes less"],
  ["type Input = { a: 'x' }", "type Input = { a?: 'x' | 'y'; b?: 1 }"],
  ["type A = { a: 1; b?: 1 }[]", "type A = { a: 1 }[]", "A[].b is gone"],
  ["type A = { a: number }", "type A = { a?: number }", "A.a has become optional"],
  ["type A = { a?: number }", "type A = { a?: number | null }", "A.a is wider"],
  ["type A = { a?: { b: 1 } }", "type A = { a?: { b: 1 } | null }", "A.a is wider"],
  ["type A = { a: number }", "type A = { a: any }", "A.a has lost its type"],
  ["type A = 'x' | 'y'", "type A = string", "A is wider"],
  ["type A = 'x' | 'y'", "type A = 'x'", "A lacks y"],
  ["type A = { a: 1 } | { b: 1 }", "type A = { a: 1 }", "A lacks { b: 1; }"],
  ["type A = Record<string, 1>", "type A = { [key: string]: 1 | undefined }", "A.* has become optional"],
  ["type A = { a?: 'x' | 'y' }", "type A = { a: 'x' | 'y' | 'z'; b: 1 }"],
  ["function f(a: string | 1): 1", "function f(a: string): 1", "f(a) takes less"],
  ["function f(a: 1): 1", "function f(a: 1, b: 1): 1 | 2", "f needs another argument", "f() is wider"],
  ["function f(a: 1): 1", "function f(a: 1, b?: 1): 1"],
];
const sample = (row, side) => path(`types/change-${row}-${side}.d.ts`);
const samples = new Map(CHANGES.flatMap((change, row) => [0, 1].map((side) => [sample(row, side), change[side]])));

const options = {
  strict: true,
  skipDefaultLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  types: [],
  paths: { raceway: [PACKAGE] },
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => (samples.has(file) ? `export ${samples.get(file)};` : ts.sys.readFile(file));
const program = ts.createProgram([RELEASE, PACKAGE, path("types/program.ts"), ...samples.keys()], options, host);
const compare = comparison(program);
const breaks = (then, now) => [...new Set(compare(then, now, (name) => INPUTS.test(name)))];

test("a program written against the release still compiles", () => {
  assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), "");
});

test("every type and function of the release can be used as it could", () => {
  assert.deepEqual(breaks(RELEASE, PACKAGE), []);
});

test("the comparison finds each kind of break, and lets additions pass", () => {
  for (const [row, [before, after, ...expected]] of CHANGES.entries()) {
    assert.deepEqual(breaks(sample(row, 0), sample(row, 1)), expected, `${before} to ${after}`);
  }
});
