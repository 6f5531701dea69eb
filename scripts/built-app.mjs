import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { BROWSER_ARGS, findBrowser } from './browser.mjs';
import { ROOT } from './run.mjs';

/** Builds and serves the app, and runs `use(page, address)` in Chromium. */
export async function withBuiltApp(pageOptions, use) {
  await build({ root: ROOT, logLevel: 'warn' });
  const server = await preview({ root: ROOT, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  try {
    await use(await browser.newPage(pageOptions), server.resolvedUrls.local[0]);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Waits until the picture is that of the scene. */
export async function settle(page) {
  await page.waitForFunction(
    () =>
      document.querySelector('canvas[data-drawn]') &&
      !document.querySelector('[aria-busy=true], progress, [data-editing]'),
  );
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}
