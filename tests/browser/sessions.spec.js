import { readFileSync } from "node:fs";
import { expect, field, openTab, ready, results, test } from "./support.js";

const LINK = "#/bearing/22230EMW33?radial_kn=90&speed_rpm=1200";
const fixture = (name) => readFileSync(`src/store/tests/fixtures/${name}.json`, "utf8");
const SESSION = JSON.parse(fixture("session-1"));

const head = (page) => page.locator(".session summary");
const row = (page, name) => page.getByRole("row").filter({ hasText: name });
const press = (place, name) => place.getByRole("button", { name, exact: true }).click();
const toList = (page) => page.getByRole("link", { name: "Sessions", exact: true }).click();
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function store(page, entries) {
  await page.evaluate((all) => Object.entries(all).forEach(([key, text]) => localStorage.setItem(key, text)), entries);
  await page.reload();
  await ready(page);
}

async function name(page, text) {
  await head(page).click();
  await field(page, "session.name").fill(text);
}

async function importFile(page, content) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import a file");
  await (await chooser).setFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

async function download(page, button) {
  const started = page.waitForEvent("download");
  await press(page, button);
  return readFileSync(await (await started).path(), "utf8");
}

async function anotherTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  await ready(page);
  return page;
}

test("work outlasts Back, a reload and a tab closed in mid-edit, and a link leaves it alone", async ({
  page,
  open,
  context,
  site,
}) => {
  await open(LINK);
  await expect(head(page)).toContainText("not saved yet");
  await openTab(page, "Report");
  await openTab(page, "Summary");
  await field(page, "radial_kn").fill("95");
  await name(page, "Fan");
  await expect(head(page)).toHaveText("Fan · saved");
  await ready(page);
  const before = await results(page).innerText();
  await page.evaluate(() => new Promise((resolve) => (addEventListener("popstate", resolve), history.go(-2))));
  await page.reload();
  await ready(page);
  await expect(field(page, "radial_kn")).toHaveValue("95");
  expect(await results(page).innerText()).toBe(before);

  await page.goto(site + LINK);
  await expect(field(page, "radial_kn")).toHaveValue("90");
  await field(page, "speed_rpm").fill("14x");
  await page.close();

  const later = await anotherTab(context, site);
  await press(later, "22230EMW33");
  await expect(field(later, "speed_rpm")).toHaveValue("14x");
  await toList(later);
  await press(later, "Fan");
  await expect(field(later, "radial_kn")).toHaveValue("95");
  await expect(field(later, "speed_rpm")).toHaveValue("1200");
});

test("two tabs edit different sessions, then the same one", async ({ page, open, context, site }) => {
  await open(LINK);
  const other = await anotherTab(context, site + LINK);
  await name(page, "Fan");
  await name(other, "Pump");
  await toList(other);
  await expect(row(other, "Pump")).toBeVisible();
  await press(other, "Fan");
  await field(other, "radial_kn").fill("70");
  await expect(field(page, "radial_kn")).toHaveValue("70");
  await field(page, "speed_rpm").fill("500");
  await expect(field(other, "speed_rpm")).toHaveValue("500");
  const sessions = Object.values(await stored(page)).map((text) => JSON.parse(text));
  expect(Object.fromEntries(sessions.map((session) => [session.name, session.inputs]))).toEqual({
    Fan: { maker: "Timken", row: "22230EM", radial_kn: "70", speed_rpm: "500" },
    Pump: { maker: "Timken", row: "22230EM", radial_kn: "90", speed_rpm: "1200" },
  });
});

test("with full storage the app says so, keeps the work and saves it once there is room", async ({ page, open }) => {
  await open(LINK);
  await page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await name(page, "Fan");
  await page.reload();
  await expect(head(page)).toHaveText("Fan · not saving");
  await expect(page.locator(".session")).toContainText("storage is full");
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await field(page, "radial_kn").fill("95");
  await expect(head(page)).toHaveText("Fan · saved");
});

test("with storage denied the app calculates, says so and exports", async ({ page, open }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  await open(LINK);
  await field(page, "radial_kn").fill("95");
  await expect(head(page)).toContainText("not saving");
  expect(JSON.parse(await download(page, "Export to a file")).sessions[0].inputs.radial_kn).toBe("95");
});

test("a corrupt session and a newer one are reported and kept", async ({ page, open }) => {
  const entries = {
    "raceway.session.good": fixture("session-1"),
    "raceway.session.cut": fixture("session-1").slice(0, 120),
    "raceway.session.new": JSON.stringify({ format: 2, anything: [] }),
  };
  await open("#/sessions");
  await store(page, entries);
  await expect(row(page, "is damaged")).toBeVisible();
  await expect(row(page, "A newer version")).toBeVisible();
  await press(page, SESSION.name);
  await openTab(page, "Summary");
  await field(page, "radial_kn").fill("95");
  await expect(head(page)).toContainText("saved");
  expect(await stored(page)).toMatchObject({ ...entries, "raceway.session.good": expect.stringContaining('"95"') });
});

test("a file is imported with a byte-order mark, and refused if truncated, foreign or too large", async ({
  page,
  open,
}) => {
  await open("#/sessions");
  for (const [content, message] of [
    [fixture("export-1").slice(0, 500), "cut short"],
    ['{"sessions": []}', "not a file of Raceway sessions"],
    [Buffer.alloc(20_000_001), "larger than 20 MB"],
  ]) {
    await importFile(page, content);
    await expect(results(page)).toContainText(message);
  }
  expect(await stored(page)).toEqual({});
  await importFile(page, `\ufeff${fixture("export-1")}`);
  await expect(results(page)).toContainText("3 items were imported");
  await importFile(page, await download(page, "Export all"));
  await expect(results(page)).toContainText("3 items were here already");
});

test("1,000 sessions fit, and one is found, duplicated, deleted and brought back", async ({ page, open }) => {
  const inputs = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`some_input_${index}_mm`, "150.043"]));
  const session = (_, id) => [`raceway.session.${id}`, JSON.stringify({ ...SESSION, inputs, name: `Pump #${id}.` })];
  await open("#/sessions");
  await store(page, Object.fromEntries(Array.from({ length: 1000 }, session)));
  await expect(page.locator(".page-head")).toContainText("1000 sessions");
  await expect(results(page)).toContainText("1000 sessions are in no backup");
  await field(page, "q").fill("#731.");
  await press(row(page, "Pump"), "Duplicate");
  await press(row(page, "(copy)"), "Delete");
  await expect(page.locator(".page-head")).toContainText("1000 sessions");
  await press(page, "Undo");
  await page.reload();
  await expect(page.locator(".page-head")).toContainText("1001 sessions");
});

test("the first format of the settings is still read", async ({ page, open }) => {
  await open("#/sessions");
  await store(page, JSON.parse(fixture("settings-1")));
  await expect(page.locator("#title")).toHaveText("Sesje");
  await expect(page.locator("#units")).toHaveValue("us");
  await expect(results(page)).toContainText("2026-03-31 10:00");
});
