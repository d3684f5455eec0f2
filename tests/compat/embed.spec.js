// A host's page that was written for the release: the element's attributes, and its events with their keys.

import { cpSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/server.js";
import { expect, field, openTab, test as base } from "../browser/support.js";
import { fillIndexedDb, fixture, fixturePath, visitOrigin } from "./browser/support.js";
import { losses } from "./losses.js";

const EVENTS = fixture("embed-events.json");
const TOOLS = "limits shaft selection guide viscosity grease-change browse compare own-bearing".split(" ");

function recordEvents() {
  window.heard = {};
  for (const kind of ["ready", "select", "calculate", "quote", "catalog"]) {
    document.addEventListener(`raceway-${kind}`, ({ detail, composed, target }) => {
      window.heard[kind] = { detail, composed, target: target.localName };
    });
  }
}

const test = base.extend({
  // Opens a page at a second origin, with one element that has these attributes.
  host: async ({ page, site }, use, info) => {
    const folder = info.outputPath("host");
    cpSync(fixturePath("stock.csv"), `${folder}/stock.csv`);
    writeFileSync(`${folder}/unclear.csv`, "Designation,d,D,B,C\n6205,25,52,15,1500\n");
    writeFileSync(`${folder}/logo.svg`, '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"/>');
    const server = await serve(folder);
    await page.addInitScript(recordEvents);
    await use(async (attributes, language = "en") => {
      const head = `<!doctype html><html lang="${language}"><script src="${site}embed.js" defer></script>`;
      writeFileSync(`${folder}/index.html`, `${head}<raceway-calculator ${attributes}></raceway-calculator>`);
      await page.goto(server.url);
      return page.locator("raceway-calculator iframe").contentFrame();
    });
    await server.close();
  },
});

const element = (page) => page.locator("raceway-calculator");
const set = (page, name, value) => element(page).evaluate((one, pair) => one.setAttribute(...pair), [name, value]);
const tabs = (app) => app.locator(".tabs a");

/** With its link taken apart, since a link may gain inputs. */
function comparable(event) {
  if (!event?.detail?.link) return event;
  const [route, query] = event.detail.link.split("?");
  return { ...event, detail: { ...event.detail, link: { route, ...Object.fromEntries(new URLSearchParams(query)) } } };
}

async function expectEvent(page, kind, name = kind) {
  const heard = () => page.evaluate((kind) => window.heard[kind], kind);
  await expect.poll(async () => losses(comparable(EVENTS[name]), comparable(await heard()), name)).toEqual([]);
}

test("each event has the keys and the values that it had", async ({ page, host }) => {
  const app = await host('bearing="22220 KEJ C3" catalog="stock.csv" units="us"');
  for (const kind of ["ready", "select", "catalog"]) await expectEvent(page, kind);
  await field(app, "radial_kn").fill("40 kN");
  await field(app, "speed_rpm").fill("900");
  await openTab(app, "Fits");
  await field(app, "on_sleeve").check();
  await expectEvent(page, "calculate");
  await app.getByRole("button", { name: "Request a quote" }).click();
  await expectEvent(page, "quote");
  await set(page, "bearing", "6305 @ stock.csv");
  await expectEvent(page, "select", "select from the list");
});

test("a list that asks a question, or cannot be fetched, is reported", async ({ page, host }) => {
  await host('catalog="unclear.csv"');
  await expectEvent(page, "catalog", "catalog with a question");
  await set(page, "catalog", "gone.csv");
  await expectEvent(page, "catalog", "catalog that is gone");
});

test("the release's copy of a host's list serves while the file is away", async ({ page, site, host }) => {
  await visitOrigin(page, site);
  await fillIndexedDb(page, fixture("indexed-db.json"));
  await host('bearing="6305 @ stock.csv" catalog="away/stock.csv"');
  await expectEvent(page, "catalog", "catalog from storage");
  await expectEvent(page, "select", "select from the list");
});

test("each attribute does what it did, at the start and when it changes", async ({ page, host }) => {
  const app = await host(
    'bearing="230/500" lang="de" units="us" tools="life,fits" accent="rgb(11, 107, 87)" logo="logo.svg" quote="false"',
  );
  await expect(app.locator("#title")).toHaveText("230/500");
  await expect(tabs(app)).toHaveText(["Passungen", "Lebensdauer"]);
  await expect(app.locator(".page-head")).toContainText("19,685");
  await expect(app.locator(".tabs [aria-current]")).toHaveCSS("color", "rgb(11, 107, 87)");
  await expect(element(page).locator("img")).toHaveJSProperty("naturalWidth", 90);
  await expect(app.locator(".page-head button")).toHaveCount(0);

  await field(app, "speed_rpm").fill("250");
  await expect.poll(() => page.evaluate(() => window.heard.calculate?.detail.conditions.speed_rpm)).toBe(250);
  await element(page).evaluate((one) => {
    const tools = "summary data fits mounting life lubrication parts report";
    Object.entries({ lang: "en", units: "metric", tools, accent: "navy" }).forEach((pair) => one.setAttribute(...pair));
    ["logo", "quote"].forEach((name) => one.removeAttribute(name));
  });
  await expect(tabs(app)).toHaveCount(8);
  await expect(field(app, "speed_rpm")).toHaveValue("250");
  await expect(app.locator(".page-head")).toContainText("500 × 720 × 167");
  await expect(app.locator(".tabs [aria-current]")).toHaveCSS("color", "rgb(0, 0, 128)");
  await expect(element(page).locator("img")).toBeHidden();
  await expect(app.getByRole("button", { name: "Request a quote" })).toBeVisible();

  await element(page).evaluate((one) => (one.hidden = true));
  await expect(element(page)).toBeHidden();
});

test("without a bearing it starts at the first screen, in the page's language, with the tools named", async ({
  page,
  host,
}) => {
  const app = await host(`tools="${TOOLS.join(" ")} examples"`, "pl");
  await expect(app.locator("html")).toHaveAttribute("lang", "pl");
  await expect(app.locator("#search")).toBeVisible();
  await expect(app.locator('a[href="#/examples"]').first()).toBeVisible();
  const entries = await page.evaluate(() => history.length);
  await app.locator('a[href="#/tools"]').first().click();
  for (const tool of TOOLS) await expect(app.locator(`main a[href="#/tools/${tool}"]`)).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
