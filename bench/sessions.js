// How long the list takes to open with 1,000 saved sessions, in the slowed browser.

import { readFileSync } from "node:fs";
import { slowPage } from "./browser.js";

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<number>} From the tap to the drawn list, in ms.
 */
export async function measureSessionList(browser, url) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const { page } = await slowPage(context);
  await page.goto(url);
  await page.evaluate(
    (session) => {
      for (let number = 0; number < 1000; number++) {
        const id = `bench-${number}`;
        localStorage.setItem(`raceway.session.${id}`, JSON.stringify({ ...session, id, name: `Pump ${number}` }));
      }
    },
    JSON.parse(readFileSync("src/store/tests/fixtures/session-1.json", "utf8")),
  );
  await page.goto(`${url}#/tools`);
  await page.reload();
  await page.locator("#title").waitFor();
  await page.waitForTimeout(3000);
  const ms = await page.evaluate(async () => {
    const start = performance.now();
    /** @type {HTMLElement} */ (document.querySelector('a[href="#/sessions"]')).click();
    do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    while (!document.querySelector(".results")?.textContent?.includes("Pump") && performance.now() - start < 10_000);
    return performance.now() - start;
  });
  await context.close();
  return ms;
}
