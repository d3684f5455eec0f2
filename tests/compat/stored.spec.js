// What the release left in a browser, and the file that it exported, open whole.

import { readFileSync } from "node:fs";
import { expect, field, ready, results, test } from "../browser/support.js";
import { expectScreen } from "./browser/screen.js";
import { fillIndexedDb, fillLocalStorage, fixture, fixturePath, visitOrigin } from "./browser/support.js";

const STORAGE = fixture("local-storage.json");
const EXPORT = fixture("export.json");
const SCREENS = fixture("stored-screens.json");
const SETTINGS = ["raceway.language", "raceway.units"];
/** The screens were read in English and metric units. */
const WORK = Object.fromEntries(Object.entries(STORAGE).filter(([key]) => !SETTINGS.includes(key)));

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const toList = (page) => page.getByRole("link", { name: "Sessions", exact: true }).click();

async function restore(page, site, entries) {
  await visitOrigin(page, site);
  await fillLocalStorage(page, entries);
  await fillIndexedDb(page, fixture("indexed-db.json"));
}

async function expectEverySession(page) {
  for (const { name } of EXPORT.sessions) {
    await press(page, name);
    await expectScreen(page, SCREENS.sessions[name], name);
    await ready(page);
    // A notice here would say that a result is not what the release saved.
    await expect(page.locator(".session .notice"), name).toHaveCount(0);
    if (name in SCREENS.records) {
      await page.getByRole("button", { name: "Mounting record" }).click();
      await expectScreen(page, SCREENS.records[name], name);
    }
    await toList(page);
  }
}

async function expectKeptItems(page, open) {
  await open("#/bearing/22230EMW33/lubrication?radial_kn=90&speed_rpm=1200");
  await press(page, "Pump <oil> 1.5");
  await expectScreen(page, SCREENS.lubricant);
  await open("#/search?q=pump");
  await page.getByRole("link", { name: "Pump <b>3</b>" }).click();
  await expectScreen(page, SCREENS.bearing);
}

async function exportAll(page) {
  const started = page.waitForEvent("download");
  await press(page, "Export all");
  return JSON.parse(readFileSync(await (await started).path(), "utf8"));
}

/** What is the user's own in a session. The rest says which version calculated what. */
const workOf = ({ id, page, name, machine, position, notes, created, inputs }) =>
  JSON.parse(JSON.stringify({ id, page, name, machine, position, notes, created, inputs }));

function expectWhole({ sessions, kept }) {
  const named = (all, name) => all.find((one) => one.name === name);
  for (const session of EXPORT.sessions) expect(named(sessions, session.name)).toMatchObject(workOf(session));
  for (const item of EXPORT.kept) expect(named(kept, item.name)).toMatchObject(item);
}

test("stored sessions, lubricants and bearings open, and go whole into an export", async ({ page, site, open }) => {
  await restore(page, site, WORK);
  const { link, ...found } = SCREENS.search;
  await open(link);
  await expectScreen(page, found);
  await expect(results(page)).not.toContainText("Signed twice");
  await open("#/sessions");
  await expectScreen(page, SCREENS.list);
  await expectEverySession(page);
  expectWhole(await exportAll(page));
  await expectKeptItems(page, open);
});

test("an exported file opens in a browser that has none of its lists", async ({ page, open }) => {
  await open("#/sessions");
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import a file");
  await (await chooser).setFiles(fixturePath("export.json"));
  await expectEverySession(page);
  expectWhole(await exportAll(page));
  await expectKeptItems(page, open);
});

test("editing a stored session loses nothing else of it", async ({ page, site, open }) => {
  const edited = ["Signed twice", "Own bearing", "From a list"];
  await restore(page, site, WORK);
  await open("#/sessions");
  for (const name of edited) {
    await press(page, name);
    await page.locator(".tabs").getByRole("link", { name: "Summary" }).click();
    await field(page, "temperature_c").fill("55");
    await toList(page);
  }
  await page.reload();
  await ready(page);
  const { sessions } = await exportAll(page);
  expect(sessions).toHaveLength(EXPORT.sessions.length);
  for (const { id, name, created, inputs } of EXPORT.sessions.filter(({ name }) => edited.includes(name))) {
    const expected = { name, created, inputs: { ...inputs, temperature_c: "55" } };
    expect(sessions.find((session) => session.id === id)).toMatchObject(expected);
  }
});

test("the language and the units are as they were chosen", async ({ page, site, open }) => {
  const { link, ...screen } = SCREENS.settings;
  await restore(page, site, STORAGE);
  await open(link);
  await expectScreen(page, screen);
});

for (const { name, state, link, screen } of fixture("history.json")) {
  test(`a tab that the release left open finds ${name}`, async ({ page, site }) => {
    await restore(page, site, WORK);
    await page.evaluate(([state, url]) => history.replaceState(state, "", url), [state, site + link]);
    await page.reload();
    await ready(page);
    await expectScreen(page, screen);
  });
}

test("imported lists are listed, searched and calculated with", async ({ page, site, open }) => {
  await restore(page, site, {});
  for (const { link, ...screen } of SCREENS.lists) {
    await open(link);
    await expectScreen(page, screen, link);
  }
  await open("#/catalogues");
  await expect(results(page)).not.toContainText("stock.csv");
});
