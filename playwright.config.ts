import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from './scripts/browser.mjs';

// Under a sub-path, so that an absolute address in the app fails a test. Open the app with `page.goto('./')`.
const baseURL = `http://127.0.0.1:${process.env.SIMESH_TEST_PORT ?? 4180}/some/folder/`;

// Workers inherit the setting, and so do not search again.
process.env.SIMESH_BROWSER = findBrowser();

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.SIMESH_BROWSER, args: BROWSER_ARGS },
  },
  webServer: { command: `node scripts/serve-static.mjs ${baseURL}`, url: baseURL },
});
