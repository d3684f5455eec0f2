// A session of an earlier version is compared with the present results, but only once those are there.

import { expect, field, ready, results, test } from "./support.js";

const NOTICE = "calculated by version 0.0.9";

/** Saves the open page, and gives its session an earlier version. */
async function saveAsEarlier(page, changeHeadlines = (headlines) => headlines) {
  await page.locator(".session summary").click();
  await field(page, "session.name").fill("Fan");
  await expect(page.locator(".session summary")).toContainText("Fan · saved");
  if (page.url().includes("/bearing/")) await expect(page).toHaveURL(/maker=/);
  const entries = await page.evaluate(() => Object.entries(localStorage));
  const [key, text] = entries.find(([name]) => name.startsWith("raceway.session."));
  const session = JSON.parse(text);
  expect(session.headlines).not.toEqual({});
  const earlier = { ...session, version: "0.0.9", headlines: changeHeadlines(session.headlines) };
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, JSON.stringify(earlier)]);
}

for (const [link, answer] of [
  ["#/tools/limits?callout=25H7/h6", "24.987 to 25.000"],
  ["#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200", "150.043 to 150.068"],
]) {
  test(`the same results raise no notice, not even while ${link} loads`, async ({ page, open }) => {
    await open(link);
    await saveAsEarlier(page);
    await page.addInitScript((notice) => {
      window.wasNoticed = false;
      const look = () => (window.wasNoticed ||= document.documentElement.textContent.includes(notice));
      new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
    }, NOTICE);
    await page.reload();
    await expect(results(page)).toContainText(answer);
    await expect(page.locator(".session summary")).toContainText("Fan · saved");
    expect(await page.evaluate(() => window.wasNoticed)).toBe(false);
  });
}

test("another result raises the notice", async ({ page, open }) => {
  await open("#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200");
  await saveAsEarlier(page, (headlines) => ({ ...headlines, "fits.shaft_size": "150.027 150.052 exact_mm" }));
  await page.reload();
  await ready(page);
  await expect(page.locator(".session")).toContainText(NOTICE);
});
