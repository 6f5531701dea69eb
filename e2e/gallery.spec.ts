import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { GALLERY_SCENES, type GalleryScene } from '../src/app/gallery/catalogue.ts';
import { Picture } from './support/picture.ts';
import { expect, type Studio, test } from './support/studio.ts';

/** The thinnest layer here covers more than this. */
const FEWEST_PIXELS = 30;
/** A picture that is drawn again may differ in a few pixels. */
const NOISE_PIXELS = 10;
/** A key or a handle that comes and goes with a layer must not pass for its drawing. */
const DRAWING_ALONE = `.handle, .overlay g:has(> [aria-label="Legend"], > [aria-label^="Colorbar"], > [aria-label^="Levels"])
  { display: none }`;

async function openFromGallery(studio: Studio, { id, title }: GalleryScene): Promise<void> {
  const { page } = studio;
  await studio.menu('Samples', 'Gallery…');
  await page.getByRole('dialog').getByText(title).click();
  await expect(studio.status).toContainText(title);
  const { scene } = JSON.parse(readFileSync(`public/samples/gallery/${id}.simesh`, 'utf8'));
  await expect(studio.layers).toHaveCount(scene.layers.length);
  await studio.settle();
  await expect(page.locator('[role=alert], [aria-label$=" failed"]')).toHaveCount(0);
}

/** Hides each layer in turn, with all the others shown. */
async function expectEachLayerToShow(studio: Studio): Promise<void> {
  const { page } = studio;
  const clip = await studio.boundsOf(studio.viewport);
  const picture = async (): Promise<Picture> => {
    await studio.settle();
    return new Picture(await page.screenshot({ clip, caret: 'initial' }));
  };
  // Once it has been moved, the view no longer fits itself to the layers that are left.
  await studio.viewport.press('Shift+ArrowUp');
  await studio.viewport.blur();
  const whole = await picture();
  const count = await studio.layers.count();
  for (let layer = 0; layer < count; layer++) {
    await studio.layers.getByRole('checkbox').nth(layer).press('Space');
    expect((await picture()).differences(whole), `layer ${layer + 1} from the top`).toBeGreaterThan(FEWEST_PIXELS);
    await page.keyboard.press('Space');
  }
  // Otherwise the differences may have had another cause.
  expect((await picture()).differences(whole)).toBeLessThan(NOISE_PIXELS);
}

/** Between them these use every way of drawing. That no other scene has an empty layer is tested in Node. */
const DRAWN = [
  'labelled-points',
  'translucent-volumes',
  'oblique-slice',
  'arrows-and-isolines',
  'streamlines-3d',
  'mesh-check',
];

test.describe('every layer changes the picture', () => {
  test.use({ viewport: { width: 900, height: 360 } });

  for (const scene of GALLERY_SCENES.filter(({ id }) => DRAWN.includes(id))) {
    test(scene.title, async ({ page, studio }) => {
      await page.evaluate((rules) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(rules);
        document.adoptedStyleSheets.push(sheet);
      }, DRAWING_ALONE);
      await openFromGallery(studio, scene);
      await expectEachLayerToShow(studio);
    });
  }
});

async function expectThumbnails(cards: Locator, theme: string): Promise<void> {
  const shown = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth > 0 && image.currentSrc);
  const wanted = Array(await cards.count()).fill(expect.stringContaining(`-${theme}.webp`));
  await expect.poll(() => cards.locator('img').evaluateAll(shown)).toEqual(wanted);
}

async function expectAccessible(page: Page, selector: string): Promise<void> {
  expect((await new AxeBuilder({ page }).include(selector).analyze()).violations).toEqual([]);
}

test('the cards are links, work by keyboard, and follow the theme', async ({ page, context, studio }) => {
  const welcome = page.getByRole('main');
  const cards = welcome.getByRole('list', { name: 'Samples' }).getByRole('link');
  const dialog = page.getByRole('dialog', { name: 'Gallery' });
  await expect(cards).toHaveCount(7);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectThumbnails(cards, colorScheme);
    await expectAccessible(page, 'main');
    await welcome.getByRole('button', { name: /^Gallery/ }).press('Enter');
    await expect(dialog.getByRole('link')).toHaveCount(GALLERY_SCENES.length);
    await expectAccessible(page, '[role=dialog]');
    await page.keyboard.press('Escape');
  }

  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    cards.first().click({ modifiers: ['ControlOrMeta'] }),
  ]);
  await expect(tab.getByRole('contentinfo')).toContainText('inclusions.msh');
  await tab.close();

  await welcome.getByRole('button', { name: /^Gallery/ }).press('Enter');
  await expect(dialog).toBeFocused();
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(studio.status).toContainText(GALLERY_SCENES[1].title);
  await expect(dialog).toBeHidden();
  expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true);
});
