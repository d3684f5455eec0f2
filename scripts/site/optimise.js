// node optimise.js [--only-strip] FILE…: makes wasm files smaller in place, and takes out their functions' names.
// It gives the same bytes as wasm-opt, which takes one file at a time and needs seconds to warm up for each.

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import binaryen from "binaryen";

const { BulkMemory, BulkMemoryOpt, CallIndirectOverlong, Multivalue, MutableGlobals } = binaryen.Features;
const { NontrappingFPToInt, ReferenceTypes, SignExt } = binaryen.Features;
/** Those that Rust uses for wasm. */
const FEATURES =
  BulkMemory |
  BulkMemoryOpt |
  CallIndirectOverlong |
  Multivalue |
  MutableGlobals |
  NontrappingFPToInt |
  ReferenceTypes |
  SignExt;

const { values, positionals: paths } = parseArgs({
  options: { "only-strip": { type: "boolean" } },
  allowPositionals: true,
});
const optimises = !values["only-strip"];

// These four are -Oz.
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
binaryen.setGenerateStackIR(optimises);
binaryen.setOptimizeStackIR(optimises);
// Brotli does better with runs of zeros left in the data, and with like functions side by side.
binaryen.addPassToSkip("memory-packing");

for (const path of paths) {
  const module = binaryen.readBinary(readFileSync(path));
  module.setFeatures(FEATURES);
  if (optimises) {
    module.optimize();
    module.runPasses(["reorder-functions-by-name"]);
  }
  module.runPasses(["strip-debug"]);
  if (!module.validate()) throw new Error(`${path} is no longer valid`);
  writeFileSync(path, module.emitBinary());
  module.dispose();
}
