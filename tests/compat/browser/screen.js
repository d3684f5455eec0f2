// What a page shows, as plain data, and whether it still shows what it did in the release.

import { expect } from "../../browser/support.js";

/** Runs in the page. A field is read only if its key is asked for. */
export function readScreen(keys) {
  // A closed fold need not have drawn its content.
  document.querySelectorAll("main details:not(.working)").forEach((fold) => (fold.open = true));
  const text = (selector) => document.querySelector(selector)?.textContent;
  const entry = (key) => {
    const field = document.getElementById(`field-${key}`);
    if (field?.type === "checkbox") return field.checked;
    return field?.matches("[role=radiogroup]") ? field.querySelector(":checked")?.value : field?.value;
  };
  return {
    title: text("#title"),
    tab: text(".tabs [aria-current]"),
    fields: Object.fromEntries(keys.map((key) => [key, entry(key)])),
    text: [text(".page-head"), text(".results")].join(""),
  };
}

const squeezed = (text) => text.replace(/\s/g, "");

/** The title, the tab and the fields are as they were, and each text that it `shows` is still somewhere on the page. */
export async function expectScreen(page, { title, tab, fields = {}, shows = [] }, message) {
  const read = async () => {
    const { text, ...now } = await page.evaluate(readScreen, Object.keys(fields));
    const whole = squeezed(text);
    return { ...now, lacks: shows.filter((part) => !whole.includes(squeezed(part))) };
  };
  await expect.poll(read, { message, intervals: [20, 50, 100, 250] }).toEqual({ title, tab, fields, lacks: [] });
}
