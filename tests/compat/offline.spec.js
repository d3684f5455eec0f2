// A device that runs the release's service worker can move to this build.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/server.js";
import { expect, ready, test } from "../browser/support.js";
import { expectScreen } from "./browser/screen.js";
import { fixture, fixturePath } from "./browser/support.js";

test.use({ serviceWorkers: "allow" });

/** The worker is the release's own, but its list of files names only these two. */
const OLD_SITE = {
  "service-worker.js": readFileSync(fixturePath("service-worker.txt")),
  "index.html": '<!doctype html><html data-build="release"><p>The release</p>',
  "bundle-0123456789ab.js": "// A part of the release.",
};

/** What the release's page does to install its worker. */
async function register() {
  await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  if (!navigator.serviceWorker.controller)
    await new Promise((done) => (navigator.serviceWorker.oncontrollerchange = done));
}

/** What it does when it comes back into view. Tells whether it would offer the new version. */
async function lookForUpdate() {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  const worker = registration.installing;
  while (worker?.state === "installing") await new Promise((changed) => (worker.onstatechange = changed));
  return registration.waiting !== null;
}

/** What it does when that offer is tapped. */
async function takeOver() {
  const { waiting } = await navigator.serviceWorker.ready;
  waiting.postMessage("take-over");
  while (waiting.state !== "activated") await new Promise((changed) => (waiting.onstatechange = changed));
}

test("the release's worker makes way for this build, which then works offline", async ({ page }, info) => {
  const folder = info.outputPath("site");
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(OLD_SITE)) writeFileSync(`${folder}/${name}`, content);
  const server = await serve(folder, { path: "/tools/raceway/" });
  try {
    await page.goto(server.url);
    await page.evaluate(register);
    rmSync(folder, { recursive: true });
    cpSync("dist", folder, { recursive: true });
    await expect.poll(() => page.evaluate(lookForUpdate), { timeout: 60_000 }).toBe(true);
    await page.reload();
    await expect(page.getByText("The release")).toBeVisible();
  } finally {
    await server.close();
  }

  await page.evaluate(takeOver);
  // Another tab may still run the release, and ask for one of its parts.
  const part = await page.evaluate(async () => (await fetch("bundle-0123456789ab.js")).text());
  expect(part).toBe(OLD_SITE["bundle-0123456789ab.js"]);
  await page.reload();
  await ready(page);
  for (const { link, ...screen } of fixture("links.json")["the Fits tab"]) {
    await page.goto(server.url + link);
    await expectScreen(page, screen, link);
  }
});

test("an installed app keeps its identity and its address", async ({ request, site }) => {
  const { id, start_url, scope } = await (await request.get(`${site}manifest.webmanifest`)).json();
  // Without an id, a browser knows the app by its start address.
  const resolved = (address, base) => new URL(address, base).href;
  const identity = id ? resolved(id, new URL(site).origin) : resolved(start_url, site);
  expect([identity, resolved(scope, site)]).toEqual([site, site]);
});
