import { expect, field, openTab, results, test, useLanguage, useUnits } from "./support.js";

const box = (page) => page.locator("#search");
const titles = (page) => page.locator(".card .title");

test("results follow each keystroke, and Enter opens the designation as typed", async ({ page, open }) => {
  await open();
  await box(page).pressSequentially("2223");
  await expect(titles(page)).toHaveCount(10);
  await box(page).pressSequentially("0 em w33");
  await expect(titles(page).first()).toHaveText("22230EMW33");
  await box(page).press("Enter");
  await expect(page).toHaveURL(/#\/bearing\/22230EMW33\?maker=Timken&row=22230EM$/);
  await page.goBack();
  await expect(box(page)).toHaveValue("22230 em w33");
});

test("a caliper's reading and a slip are marked as near, and Enter opens neither", async ({ page, open }) => {
  await open();
  for (const [query, nearest] of [
    ["29.9x62.1x17.2", "30206 J2/Q"],
    ["62O5", "6205"],
  ]) {
    await box(page).fill(query);
    await box(page).press("Enter");
    await expect(titles(page).first()).toHaveText(`${nearest} near`);
  }
});

test("a sleeve leads to the bearings that take it, and a fit to its limits", async ({ page, open }) => {
  await open("#/search?q=H2328");
  await page.getByRole("link", { name: /^22328KEJ/ }).click();
  await expect(page.locator("#title")).toHaveText("22328KEJ");
  await box(page).fill("50 H7/k6");
  await box(page).press("Enter");
  await expect(results(page)).toContainText("50.025");
});

test("nothing found says why, in the user's language, and markup stays text", async ({ page, open }) => {
  await open("#/search?q=29420E");
  await expect(results(page)).toContainText("29420 is not in the catalogue");
  await useLanguage(page, "pl");
  await expect(results(page)).toContainText("Łożyska 29420 nie ma w katalogu");
  await box(page).fill("6".repeat(201));
  await expect(results(page)).toContainText("najwyżej 200 znaków");
  await open(`#/bearing/${encodeURIComponent("<b>x</b>")}`);
  await expect(results(page)).toContainText("<b>x</b>");
});

test("another maker's name is decoded and translated, and the ratings are said to be Timken's", async ({
  page,
  open,
}) => {
  await open("#/bearing/22220-E1-K-C3");
  await expect(results(page)).toContainText("The ratings shown are Timken’s");
  await openTab(page, "Data");
  await expect(page.getByRole("row", { name: /^K / })).toContainText("Tapered bore");
  await expect(results(page)).toContainText("22220 EK/C3");
  await page
    .getByRole("row", { name: /^22220EM/ })
    .getByRole("link", { name: "Compare" })
    .click();
  await expect(page.getByRole("columnheader")).toHaveText(["22220-E1-K-C3", "22220EM"]);
});

test("the catalogue is filtered and sorted, and four of its bearings compared", async ({ page, open }) => {
  await open("#/tools/browse");
  await field(page, "maker").selectOption("Timken");
  await field(page, "min_bore_mm").fill("150");
  await field(page, "max_bore_mm").fill("150");
  await field(page, "order").selectOption("width_mm");
  await field(page, "descending").check();
  await expect(page.getByRole("rowheader").first()).toHaveText("23330EMB");
  const add = page.getByRole("button", { name: "Add", exact: true });
  for (let chosen = 1; chosen <= 4; chosen++) {
    await add.first().click();
    await expect(page.getByRole("button", { name: "Remove" })).toHaveCount(chosen);
  }
  await expect(add).toHaveCount(0);
  await page.getByRole("link", { name: /^Compare 23330EMB/ }).click();
  await expect(page.getByRole("columnheader")).toHaveCount(4);
  await useUnits(page, "us");
  await expect(page.getByRole("row", { name: /^Bore d/ })).toContainText("5.9055 in");
});
