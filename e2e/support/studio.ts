import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { TestFile } from '../../src/mesh/testing/labelledFiles.ts';
import { Picture } from './picture.ts';

export { expect };

export interface Pixel {
  x: number;
  y: number;
}

/** The numbers in a text, in order. */
export const numbersIn = (text: string | null) =>
  (text?.replaceAll('\u202f', '').match(/-?\d+(\.\d+)?(e-?\d+)?/g) ?? []).map(Number);

/** The app as a user meets it: by roles and names, with the mouse and the keyboard. */
export class Studio {
  constructor(readonly page: Page) {}

  get status() {
    return this.page.getByRole('contentinfo');
  }

  get viewport() {
    return this.page.getByRole('application', { name: 'Viewport' });
  }

  get settings() {
    return this.page.getByRole('region', { name: 'Settings' });
  }

  get legend() {
    return this.page.getByRole('list', { name: 'Legend' }).getByRole('listitem');
  }

  get pins() {
    return this.page.getByRole('note');
  }

  get layers() {
    return this.page.getByRole('region', { name: 'Layers' }).getByRole('listitem');
  }

  box(name: string) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  checkbox(name: string) {
    return this.page.getByRole('checkbox', { name, exact: true });
  }

  /** Drops files on the window, without waiting for what follows. */
  async drop(...files: TestFile[]) {
    const dataTransfer = await this.page.evaluateHandle(
      (encoded) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of encoded)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
        return transfer;
      },
      files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]),
    );
    await this.page.dispatchEvent('body', 'dragover', { dataTransfer });
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  /** Drops a mesh under a name that is not open yet, and waits for its picture. */
  async open(...files: TestFile[]) {
    await this.drop(...files);
    await expect(this.status).toContainText(files[0].name);
    await this.settle();
  }

  /** Waits until the picture is that of the scene. */
  async settle() {
    await this.page.waitForFunction(
      () =>
        document.querySelector('.drawing canvas[data-drawn]') &&
        document.querySelector('.pane-head') &&
        document.querySelector('.overlay[role=group]') &&
        !document.querySelector('[aria-busy=true], progress'),
    );
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  async press(name: string) {
    await this.button(name).click();
    await this.settle();
  }

  async tick(name: string) {
    await this.checkbox(name).click();
    await this.settle();
  }

  /** Types a text that the box accepts. */
  async type(name: string, text: string | number) {
    await this.box(name).fill(String(text));
    await this.box(name).press('Enter');
    await expect(this.page.locator('[data-editing]')).toHaveCount(0);
    await this.settle();
  }

  async choose(name: string, option: string) {
    await this.page.getByRole('combobox', { name, exact: true }).selectOption({ label: option });
    await this.settle();
  }

  async menu(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async addLayer(kind: string) {
    await this.menu('Add layer', new RegExp(`^${kind}$`));
    await this.settle();
  }

  /** Unfolds a section of the settings. */
  async unfold(title: string) {
    await this.settings.locator('details:not([open]) > summary', { hasText: title }).click();
  }

  async centreOf(locator: Locator): Promise<Pixel> {
    const { x, y, width, height } = await this.boundsOf(locator);
    return { x: x + width / 2, y: y + height / 2 };
  }

  async boundsOf(locator: Locator) {
    const bounds = await locator.boundingBox();
    if (!bounds) throw new Error(`${locator} is not shown.`);
    return bounds;
  }

  /** `midway` runs while the button is still down. */
  async drag(from: Pixel, to: Pixel, midway?: () => Promise<void>) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.settle();
    await midway?.();
    await this.page.mouse.up();
  }

  /** The viewport's pixels, overlays included, addressed in page coordinates. */
  async picture() {
    await this.settle();
    const clip = await this.boundsOf(this.viewport);
    return new Picture(await this.page.screenshot({ clip }), clip);
  }

  /** What the status bar says of a pixel on the mesh. */
  async hover({ x, y }: Pixel) {
    const readout = this.page.getByLabel('Under the pointer');
    await this.page.mouse.move(1, 1);
    await expect(readout).toBeEmpty();
    await this.page.mouse.move(x, y);
    await expect(readout).not.toBeEmpty();
    return (await readout.textContent()) ?? '';
  }

  /**
   * For an orthographic view along an axis: the pixel of the point that lies so far right and up along the other
   * two. It is measured from the coordinates shown at two pixels near the middle (`shift` moves both right), which must be on the mesh.
   */
  async ruler({ across = 0, up = 1, shift = 0 } = {}) {
    const { x, y, width, height } = await this.boundsOf(this.viewport);
    const first = { x: Math.round(x + width / 2 - 150 + shift), y: Math.round(y + height / 2 + 70) };
    const read = async (pixel: Pixel) => numbersIn(/\(([^()]*,[^()]*)\)/.exec(await this.hover(pixel))?.[1] ?? '');
    const a = await read(first);
    const b = await read({ x: first.x + 190, y: first.y - 130 });
    await this.page.mouse.move(1, 1);
    return (u: number, v: number): Pixel => ({
      x: first.x + (190 * (u - a[across])) / (b[across] - a[across]),
      y: first.y - (130 * (v - a[up])) / (b[up] - a[up]),
    });
  }
}

/** Every test starts on the empty window, and fails on a console error or a request to another host. */
export const test = base.extend<{ studio: Studio; expectedErrors: RegExp | null }>({
  expectedErrors: [null, { option: true }],
  studio: async ({ page, expectedErrors }, use) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url()) && faults.push(`Requested ${request.url()}`),
    );
    await page.goto('./');
    await use(new Studio(page));
    expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
  },
});
