import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { installProbe } from './appProbe.mjs';
import { WORK } from './tools.mjs';

const IDLE_MS = 1500;

/** The built app in a fresh browser context, driven as a user would. */
export class AppPage {
  scriptBytes = 0;

  static async open(browser, url) {
    const app = new AppPage();
    app.browser = browser;
    app.page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    app.page.setDefaultTimeout(120_000);
    const scripts = [];
    const note = (response) => response.url().endsWith('.js') && scripts.push(response.body());
    app.page.on('response', note);
    await app.page.addInitScript(installProbe);
    await app.page.goto(url);
    await app.page.waitForTimeout(IDLE_MS);
    app.page.off('response', note);
    for (const body of await Promise.all(scripts)) app.scriptBytes += gzipSync(body).length;
    // As on its way to Open, or with a file in tow.
    await app.page.mouse.move(600, 200);
    await app.page.waitForTimeout(IDLE_MS / 3);
    return app;
  }

  async settle() {
    await this.page.waitForFunction(() => !document.querySelector('[aria-busy=true], progress, [data-editing]'), null, {
      polling: 100,
    });
  }

  /** Milliseconds from choosing a file to the first draw call. */
  async load(path) {
    await this.page.setInputFiles('input[type=file]', path);
    await this.page.waitForFunction(() => probe.drawnAt > 0 && !document.querySelector('progress'), null, {
      polling: 100,
    });
    return this.page.evaluate(() => probe.drawnAt - probe.chosenAt);
  }

  /** Colours the mesh by the benchmark's formula, and adds a slice with its isolines. */
  async slice() {
    await this.page.getByRole('textbox', { name: 'New formula' }).fill(WORK.formula);
    await this.page.keyboard.press('Enter');
    for (const name of ['Add slice', 'Add isolines']) {
      await this.settle();
      await this.page.getByRole('button', { name }).click();
    }
    await this.settle();
  }

  /** Drags the plane to and fro, one update at a time; gives the milliseconds from each move to its draw call. */
  async drag(updates) {
    const { page } = this;
    const { x, y, width, height } = await page
      .getByRole('slider', { name: 'Move plane' })
      .locator('circle')
      .boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    // Every move must move the plane: so no snapping, and equal steps that never slow to less than a pixel.
    await page.keyboard.down('Shift');
    for (let update = 1; update <= updates; update++) {
      const offset = 7 * (Math.abs(((update + 18) % 24) - 12) - 6);
      await page.mouse.move(x + width / 2 + offset, y + height / 2 + offset);
      await page.waitForFunction(() => probe.movedAt === 0);
    }
    await page.mouse.up();
    await page.keyboard.up('Shift');
    return page.evaluate(() => probe.latencies.splice(0));
  }

  /** The durations of the main thread's tasks of over 50 ms since the last call. */
  longTasks() {
    return this.page.evaluate(() => probe.longTasks.splice(0));
  }

  /** Megabytes resident now and at the peak, in the processes of a type; a renderer holds the page and its workers. */
  async memory(type) {
    const session = await this.browser.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await session.detach();
    const statuses = processInfo
      .filter((each) => each.type === type)
      .map(({ id }) => readFileSync(`/proc/${id}/status`, 'utf8'));
    const total = (key) =>
      statuses.reduce((sum, status) => sum + (1024 * status.match(`${key}:\\s*(\\d+)`)[1]) / 1e6, 0);
    return { now: total('VmRSS'), peak: total('VmHWM') };
  }

  /** What a leak would make grow, once garbage is collected. */
  async holdings() {
    await this.page.waitForTimeout(2 * IDLE_MS);
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    await session.detach();
    return {
      heap: (usedSize + backingStorageSize) / 1e6,
      resident: (await this.memory('renderer')).now,
      gpuObjects: await this.page.evaluate(() => probe.gpuObjects),
      workers: this.page.workers().length,
    };
  }
}
