import { expect, field, results, test } from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const INPUTS = "radial_kn=90&speed_rpm=1200";
const pagesOf = async (page, format) =>
  (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("one tap prints a clean report or a label, and a name with markup stays text", async ({ page, open, site }) => {
  await open(`#/bearing/22230EMW33/report?${INPUTS}`);
  await page.locator(".session summary").click();
  await field(page, "session.name").fill(MARKUP);
  await expect(results(page)).toContainText(MARKUP);
  await expect(results(page)).toContainText("150.043 to 150.068");

  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.locator(".toast")).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${site}#/bearing/22230EMW33?maker=Timken&radial_kn=90&row=22230EM&speed_rpm=1200`,
  );
  await page.evaluate(() => (window.print = () => (window.hasPrinted = true)));
  await page.getByRole("button", { name: "Print" }).click();
  expect(await page.evaluate(() => window.hasPrinted)).toBe(true);

  await field(page, "view.working").check();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("math").first()).toBeVisible();
  await expect(page.locator(":is(input, select, a, .button):visible")).toHaveCount(0);
  await page.emulateMedia({ media: null });
  await expect(page.locator("img")).toHaveCount(0);

  await page.getByRole("radio", { name: "Label" }).check();
  await expect(page.locator('[data-id="label"]')).toContainText(MARKUP);
  expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([1, 1]);
  await expect(page.locator("img")).toHaveCount(0);

  await page.getByRole("link", { name: "Sessions", exact: true }).click();
  await expect(page.getByRole("button", { name: MARKUP })).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});
