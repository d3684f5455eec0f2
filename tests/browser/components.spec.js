// What the components keep while lists move, and what they can do: nested drawings, and pointer and key events.

import { expect, field, figure, openTab, ready, results, test, unfold, useLanguage } from "./support.js";

const LINK = "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200";

/** Notes on each element what it says now, which stays with it only for as long as it is the same node. */
const mark = (elements, part) =>
  elements.evaluateAll((all, part) => all.forEach((one) => (one.mark = one.querySelector(part).textContent)), part);
const marks = (elements) => elements.evaluateAll((all) => all.map((one) => one.mark));

async function saveSessions(page, open, names) {
  for (const [index, name] of names.entries()) {
    await open(`#/bearing/620${index + 3}`);
    await expect(page.locator("#title")).toHaveText(`620${index + 3}`);
    await page.locator(".session details").evaluate((fold) => (fold.open = true));
    await field(page, "session.name").fill(name);
    await expect(page.locator(".session summary")).toHaveText(`${name} · saved`);
  }
  await open("#/sessions?order=subject");
  await expect(page.locator("tbody th")).toHaveText(names);
}

/** Chooses as another tab or a script would, without taking the focus. */
const choose = (select, value) =>
  select.evaluate((select, value) => ((select.value = value), select.dispatchEvent(new Event("change"))), value);

test("a session's row is the same node after the list is reordered, and never loses the focus", async ({
  page,
  open,
}) => {
  const bySubject = ["Pump", "Fan", "Winch", "Crusher", "Mill"];
  const rows = page.locator("tbody tr");
  await saveSessions(page, open, bySubject);
  await mark(rows, "th");
  for (const name of bySubject) {
    const button = rows.filter({ hasText: name }).getByRole("button", { name: "Export" });
    await button.focus();
    for (const [order, names] of [
      ["name", bySubject.toSorted()],
      ["subject", bySubject],
    ]) {
      await choose(field(page, "order"), order);
      await expect(page.locator("tbody th")).toHaveText(names);
      expect(await marks(rows)).toEqual(names);
      await expect(button).toBeFocused();
    }
  }
  await rows.filter({ hasText: "Fan" }).getByRole("button", { name: "Delete" }).press("Enter");
  await expect(page.getByRole("button", { name: "Undo" })).toBeFocused();
});

test("a search result is the same node in its new place, and the results stand as in a fresh search", async ({
  page,
  open,
  context,
  site,
}) => {
  const [cards, titles] = [page.locator(".card"), (page) => page.locator(".card .title")];
  const afresh = await context.newPage();
  await open("#/search?q=25x52");
  let moved = 0;
  for (const query of ["25x52x15", "25x52x18", "25.4x52x16", "25x52", "205", "6205", "25x52x15"]) {
    await mark(cards, ".title");
    const before = await marks(cards);
    await page.locator("#search").fill(query);
    await afresh.goto("about:blank");
    await afresh.goto(`${site}#/search?q=${query}`);
    await ready(afresh);
    const expected = await titles(afresh).allTextContents();
    await expect(titles(page)).toHaveText(expected);
    const after = await marks(cards);
    for (const [place, title] of expected.entries()) {
      if (!before.includes(title)) continue;
      expect(after[place]).toBe(title);
      moved += before[place] !== title;
    }
  }
  expect(moved).toBeGreaterThan(0);
});

test("half-typed text, its caret and open folds outlast blocks that come in above and a new language", async ({
  page,
  open,
}) => {
  await open("#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200&clearance_class=C4");
  await unfold(page, "Working");
  const [load, notices] = [field(page, "radial_kn"), results(page).locator(".notice")];
  const before = await notices.count();
  await load.fill("90.");
  await load.press("Home");
  await page.keyboard.type("19");
  await expect.poll(() => notices.count()).toBeGreaterThan(before);
  await choose(page.locator("#language"), "pl");
  await expect(page.locator("html")).toHaveAttribute("lang", "pl");
  await expect(load).toBeFocused();
  expect(await load.evaluate((input) => [input.value, input.selectionStart])).toEqual(["1990.", 2]);
  await expect(page.locator(".working math").first()).toBeVisible();
});

test("the conditions' fields and the open working stay from one tab to the next", async ({ page, open }) => {
  await open(LINK);
  // A tab whose code is still on its way has no working.
  for (const tab of ["Life", "Fits"]) {
    await openTab(page, tab);
    await expect(page.locator(".tabs [aria-current]")).toHaveText(tab);
    await ready(page);
  }
  await unfold(page, "Working");
  const load = await field(page, "radial_kn").elementHandle();
  await openTab(page, "Life");
  await expect(page.locator(".working")).toContainText("rating life");
  expect(await load.evaluate((input) => input.isConnected)).toBe(true);
});

test("a row whose item is the same in two languages follows the language", async ({ page, open }) => {
  await open(LINK);
  await useLanguage(page, "de");
  await expect(page.locator(".working > summary")).toHaveText("Rechenweg");
});

test("a drawing's groups are nested SVG, and change in place", async ({ page, open }) => {
  await open(LINK);
  const head = await results(page).locator("svg > g.dimension > g.arrow > polygon").first().elementHandle();
  expect(await head.evaluate((shape) => shape.getBBox().height)).toBeCloseTo(8, 0);
  await field(page, "radial_kn").fill("20");
  await expect(figure(page, "Shaft m6")).toBeVisible();
  expect(await head.evaluate((shape) => shape.isConnected)).toBe(true);
});

test("a tab's code is fetched as soon as the pointer or the keyboard reaches its link", async ({ page, open }) => {
  // The search is fetched before the other tabs, so holding it back keeps them waiting.
  await page.route(/split_search.*\.wasm/, () => {});
  const fetched = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/(?<=split_)(life|lubrication)/g) ?? [])));
  await open(LINK);
  const tab = (name) => page.locator(".tabs").getByRole("link", { name });
  await tab("Lubrication").hover();
  await expect.poll(() => fetched).toEqual(["lubrication"]);
  await tab("Mounting").focus();
  await page.keyboard.press("Tab");
  await expect.poll(() => fetched).toEqual(["lubrication", "life"]);
});
