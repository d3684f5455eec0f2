// Every form of link that the release read, and what its page showed.

import { expect, ready, test } from "../browser/support.js";
import { expectScreen } from "./browser/screen.js";
import { fixture } from "./browser/support.js";

for (const [subject, links] of Object.entries(fixture("links.json"))) {
  // The first starts the app. The others are followed within it, which is far quicker.
  test(`the release's links to ${subject} open the same pages`, async ({ page, open }) => {
    for (const { link, ...screen } of links) {
      await open(link);
      await expectScreen(page, screen, link);
    }
  });
}

test("a link may name the page's file and carry a query of the host's", async ({ page, open }) => {
  const [{ link, ...screen }] = fixture("links.json")["the Fits tab"];
  await open(`index.html?from=label${link}`);
  await expectScreen(page, screen);
  await page.reload();
  await ready(page);
  await expectScreen(page, screen);
});

test("a link may be 64,000 characters long", async ({ page, open }) => {
  await open("#/bearing/22230EMW33?greasing_place=".padEnd(64_000, "x"));
  await expect(page.locator("#title")).toHaveText("22230EMW33");
});
