import { readdirSync, readFileSync } from "node:fs";
import { expect, field, ready, results, test } from "./support.js";

const MAIN_JOB = "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200";

test("the site ships each row once, and no wasm holds any", () => {
  const files = readdirSync("dist", { recursive: true }).filter((name) => /\.(wasm|js|txt|html)$/.test(name));
  const holding = (text) => files.filter((name) => readFileSync(`dist/${name}`, "latin1").includes(text));
  const shards = (text) => holding(text).map((name) => name.replace(/\d*-.*/, ""));
  // A name stands in the index too. Its source's table, a part and a correction stand once.
  expect(shards("23184YMB").sort()).toEqual(["catalog/", "catalog/corrections", "catalog/index"]);
  expect(shards("OH3184H")).toEqual(["catalog/parts"]);
  expect(shards("Y2 is 1.489 times Y1")).toEqual(["catalog/corrections"]);
  expect(holding("skf-tapered: inch single row").filter((name) => !name.startsWith("catalog/"))).toEqual([]);
});

test("a link's shard is fetched beside the wasm, and is all that its result needs", async ({ page, site }) => {
  for (const name of ["22230EMW33", "6805-2RS", "LM%2067048%2F010", "230%2F500", "4T-30206"]) {
    const asked = [];
    await page.route("**/catalog/*", (route) => asked.push(route) > 1 || route.continue());
    await page.route("**/app-*.wasm", (route) =>
      expect
        .poll(() => asked.length)
        .toBe(1)
        .then(() => route.continue()),
    );
    await page.goto(`${site}#/bearing/${name}?radial_kn=2&speed_rpm=100`);
    await expect(page.locator(".figure").first(), name).toBeVisible();
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.goto("about:blank");
  }
});

test("a shard that fails to arrive is said, and the page comes once it can", async ({ page, site }) => {
  await page.route("**/catalog/*", (route) => route.fulfill({ body: "<!doctype html><title>Not found</title>" }));
  await page.goto(site + MAIN_JOB);
  await expect(page.locator(".toast")).toContainText("could not be loaded");
  await page.waitForTimeout(6000);
  await expect(page.locator(".toast")).toContainText("could not be loaded");
  await expect(page.locator("main")).not.toContainText("No bearing is known");
  await page.unrouteAll();
  await expect(results(page)).toContainText("150.043 to 150.068");
});

test("typing goes on while a shard is fetched, and Enter waits for it", async ({ page, site }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/catalog/*", (route) => held.then(() => route.continue()));
  await page.goto(`${site}#/tools/compare`);
  await ready(page);
  await field(page, "compare.0.bearing").pressSequentially("22230");
  await expect(results(page)).toHaveText("Loading…");
  await expect(field(page, "compare.0.bearing")).toBeFocused();
  await expect(page.locator("main")).not.toContainText("No bearing is known");
  await page.locator("#search").fill("22230 EM W33");
  await page.keyboard.press("Enter");
  release();
  await expect(page).toHaveURL(/#\/bearing\/22230EMW33\?maker=Timken&row=22230EM$/);
});
