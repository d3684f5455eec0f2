// The package as it is installed: its entry points, and the forms that `init` takes.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/server.js";

const folder = mkdtempSync(join(tmpdir(), "raceway-compat-"));
after(() => rmSync(folder, { recursive: true }));

/** A copy of its own, since a module is loaded only once. */
async function install() {
  const project = mkdtempSync(join(folder, "project-"));
  cpSync(new URL("../../pkg", import.meta.url), join(project, "node_modules/raceway"), { recursive: true });
  const { resolve } = createRequire(join(project, "main.js"));
  return { project, wasm: resolve("raceway/engine.wasm"), raceway: await import(pathToFileURL(resolve("raceway"))) };
}

function assertWorks(raceway) {
  const { shaft } = raceway.fit({ bearing: "22230 EM W33", radial_kn: 90, speed_rpm: 1200 });
  assert.deepEqual(shaft.size_mm, { min: 150.043, max: 150.068 });
  assert.equal(raceway.search("LM67048/10").hits[0].maker, "SKF");
}

test("it refuses calls before init, and takes init twice", async () => {
  const { raceway } = await install();
  for (const name of ["search", "fit", "importCatalog"]) {
    assert.throws(() => raceway[name]("6205"), { code: "not_initialised", field: "init" });
  }
  assert.equal(await raceway.default(), undefined);
  await raceway.default();
  assertWorks(raceway);
});

test("init can be tried again after it has failed", async () => {
  const { raceway } = await install();
  await assert.rejects(raceway.default(new Uint8Array(8)));
  await raceway.default();
  assertWorks(raceway);
});

const SOURCES = {
  "an address": ({ address }) => address,
  "a URL": ({ address }) => new URL(address),
  bytes: ({ bytes }) => bytes,
  "an ArrayBuffer": ({ bytes }) => new Uint8Array(bytes).buffer,
  "a compiled module": ({ bytes }) => new WebAssembly.Module(bytes),
};

for (const [form, source] of Object.entries(SOURCES)) {
  test(`init takes the one wasm file, moved by a bundler, as ${form}`, async (context) => {
    const { project, wasm, raceway } = await install();
    const bytes = readFileSync(wasm);
    cpSync(wasm, join(project, "site/moved.wasm"));
    rmSync(wasm);
    const server = await serve(join(project, "site"));
    context.after(server.close);
    await raceway.default(source({ address: `${server.url}moved.wasm`, bytes }));
    assertWorks(raceway);
  });
}

test("its manifest says what bundlers and TypeScript read", () => {
  const manifest = JSON.parse(readFileSync(new URL("../../pkg/package.json", import.meta.url), "utf8"));
  const { name, type, main, types, sideEffects, exports } = manifest;
  assert.deepEqual(
    [name, type, main, types, exports["."].types, sideEffects],
    ["raceway", "module", "./index.js", "./index.d.ts", "./index.d.ts", false],
  );
});
