// The page changes in place at each keystroke. The field, the folds and the address must not suffer from that.

import { expect, field, figure, openTab, results, test, unfold } from "./support.js";

const LINK = "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200";

test("a field keeps its cursor, and a fold stays open, while results come and go", async ({ page, open }) => {
  await open(LINK);
  await unfold(page, "Heat, hollow shaft");
  const load = field(page, "radial_kn");
  await load.press("Home");
  await page.keyboard.type("x");
  await expect(page.locator(".figure")).toHaveCount(0);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("12");
  await expect(load).toHaveValue("1290");
  await expect(page.locator(".further details[open]")).toHaveCount(1);
});

test("a page that was changed is the same as one opened afresh", async ({ page, open, context }) => {
  await open(LINK);
  for (const tab of ["Life", "Report", "Data", "Mounting", "Lubrication", "Summary", "Fits"]) await openTab(page, tab);
  for (const load of ["", "900", "5"]) await field(page, "radial_kn").fill(load);
  await field(page, "clearance_class").selectOption("C3");
  await expect(page).toHaveURL(/clearance_class=C3&maker=Timken&radial_kn=5&/);
  const afresh = await context.newPage();
  await afresh.goto(page.url());
  await expect(afresh.locator(".figure").first()).toBeVisible();
  const describe = (sheet) =>
    [...sheet.querySelectorAll("*")].map((element) => {
      const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
      return [
        element.tagName,
        attributes,
        element.value,
        element.checked,
        element.children.length || element.textContent,
      ];
    });
  expect(await page.locator(".sheet").evaluate(describe)).toEqual(await afresh.locator(".sheet").evaluate(describe));
});

test("an edit outlasts a reload or a link that comes before the address has followed", async ({ page, open }) => {
  await page.clock.install();
  await open(LINK);
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "radial_kn").fill("20");
  await expect(figure(page, "Shaft m6")).toBeVisible();
  expect(page.url()).toContain("radial_kn=90");
  await page.reload();
  await page.clock.runFor(1000);
  await expect(field(page, "radial_kn")).toHaveValue("20");

  await field(page, "radial_kn").fill("25");
  await page.getByRole("link", { name: "Tools" }).click();
  await expect(results(page)).toContainText("Glossary");
  const left = await page.evaluate(() => navigation.entries().at(-2).url);
  expect(left).toContain("radial_kn=25");
});

test("the address does not change under a slow reload, which would cost the page its session", async ({
  page,
  open,
}) => {
  await open(LINK);
  await field(page, "radial_kn").fill("70");
  await expect(page).toHaveURL(/radial_kn=70/);
  await page.route(/raceway\/$/, (route) => setTimeout(() => route.continue(), 1500));
  const reloaded = page.waitForEvent("load");
  await field(page, "radial_kn").evaluate((input) => {
    input.value = "71";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    location.reload();
  });
  await reloaded;
  await expect(field(page, "radial_kn")).toHaveValue("71");
  await expect(page.locator(".session summary")).toContainText("· saved");
});
