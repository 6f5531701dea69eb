import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { BROWSER_ARGS, findBrowser } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/run.mjs';

const SETTLING_MS = 700;

const PAGE = {
  configFile: false,
  root: join(ROOT, 'bench', 'page'),
  logLevel: 'warn',
  worker: { format: 'es' },
  build: { outDir: join(ROOT, '.cache', 'bench-page'), emptyOutDir: true },
  preview: {
    host: '127.0.0.1',
    port: 0,
    // Isolation sharpens the clock from 100 to 5 microseconds.
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
};

const APP = { root: ROOT, logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } };

/** Builds and serves the benchmark's page, and starts a browser. */
export async function openHarness() {
  await build(PAGE);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const server = await preview(PAGE);
  let appServer;
  return {
    browser,
    /** The address of the production app, which is built when it is first wanted. */
    async appUrl() {
      appServer ??= await build(APP).then(() => preview(APP));
      return appServer.resolvedUrls.local[0];
    },
    /** Runs a task of page/worker.ts in a new worker, on files given through the page's file input. */
    async inWorker(task, paths) {
      const page = await browser.newPage();
      try {
        await page.goto(server.resolvedUrls.local[0]);
        await page.setInputFiles('input', paths);
        // A new page starts processes, which would compete for the cores.
        await page.waitForTimeout(SETTLING_MS);
        return await page.evaluate((name) => globalThis.runTask(name), task);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      await server.close();
      await appServer?.close();
    },
  };
}
