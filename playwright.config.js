import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  testMatch: ["browser/*.spec.js", "compat/*.spec.js"],
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 10_000 },
  workers: 2,
  use: {
    viewport: { width: 1180, height: 820 },
    locale: "en-GB",
    // Only the tests of working offline need one, and filling its cache takes time.
    serviceWorkers: "block",
    actionTimeout: 15_000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
