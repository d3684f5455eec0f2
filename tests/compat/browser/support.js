// The fixtures of this folder, and the ways to put them into a browser.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const fixturePath = (name) => fileURLToPath(new URL(name, import.meta.url));
export const fixture = (name) => JSON.parse(readFileSync(fixturePath(name), "utf8"));

/** Goes to an empty page of the site's origin, where storage can be filled before the app has ever run. */
export async function visitOrigin(page, site) {
  await page.route(`${site}empty`, (route) => route.fulfill({ contentType: "text/html", body: "<p>Empty</p>" }));
  await page.goto(`${site}empty`);
}

export const fillLocalStorage = (page, entries) =>
  page.evaluate((all) => void Object.assign(localStorage, all), entries);

export function fillIndexedDb(page, database) {
  return page.evaluate(async ({ name, version, stores }) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [store, entries] of Object.entries(stores)) {
        const created = request.result.createObjectStore(store);
        entries.forEach(([key, value]) => created.put(value, key));
      }
    };
    await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
    request.result.close();
  }, database);
}
