import type { Page } from '@playwright/test';
import { cube, square } from '../src/mesh/testing/labelledFiles.ts';
import { expect, type Studio, test } from './support/studio.ts';

async function openSliced(studio: Studio) {
  await studio.open(cube({ u: (x, y, z) => x + y * z }));
  await studio.press('Add slice');
  await studio.press('Add isolines');
  await studio.page.mouse.move(1, 1);
  return studio.picture();
}

async function onlyWorker(page: Page) {
  await expect.poll(() => page.workers().length).toBe(1);
  return page.workers()[0];
}

test('a lost graphics context comes back with its scene, whether or not the browser restores it', async ({
  page,
  studio,
}) => {
  const before = await openSliced(studio);
  const lost = page.getByText('The graphics context was lost');
  for (const isRestored of [true, false]) {
    const control = await page
      .locator('canvas')
      .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context'));
    await control.evaluate((extension) => extension?.loseContext());
    await expect(lost).toBeVisible();
    if (isRestored) await control.evaluate((extension) => extension?.restoreContext());
    await expect(lost).toBeHidden();
    expect((await studio.picture()).differences(before)).toBe(0);
  }
});

test('without WebGL the page says why, and the rest works', async ({ page, studio }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('no WebGL 2');
  await studio.drop(square());
  await expect(studio.viewport.getByRole('alert')).toContainText('no WebGL 2');
  await expect(page.getByRole('treeitem', { name: 'Ω1 left, 64 elements, area 0.5' })).toBeVisible();
});

const DEATHS = {
  throws: () => void setTimeout(() => reportError(new Error('planted'))),
  'dies silently': () => void setTimeout(() => self.close()),
};
for (const [how, die] of Object.entries(DEATHS)) {
  test.describe(() => {
    test.use({ expectedErrors: /planted/ });
    test(`a worker that ${how} is restarted, and the scene and its history come back`, async ({ page, studio }) => {
      const before = await openSliced(studio);
      await (await onlyWorker(page)).evaluate(die);
      await expect(page.getByText('crashed and was restarted')).toBeVisible();
      await studio.press('Dismiss');
      expect((await studio.picture()).differences(before)).toBe(0);
      await studio.press('Undo');
      expect((await studio.picture()).differences(before)).toBeGreaterThan(1000);
    });
  });
}

test('a layer that fails or runs out of memory says so, and leaves the others working', async ({ page, studio }) => {
  await openSliced(studio);
  await studio.type('Labels', '77');
  await expect(studio.settings.getByRole('alert')).toHaveText('The mesh has no tetrahedra with the labels 77.');
  await expect(page.getByRole('img', { name: 'Isolines of u on P1 failed' })).toBeVisible();
  const withoutLines = await studio.picture();
  await studio.type('Position', 0.2);
  expect((await studio.picture()).differences(withoutLines)).toBeGreaterThan(10_000);
  await studio.type('Labels', '');

  // The next shape asks for more memory than there is.
  await (await onlyWorker(page)).evaluate(() => {
    const Real = Float32Array;
    globalThis.Float32Array = new Proxy(Real, {
      construct() {
        globalThis.Float32Array = Real;
        return new Real(2 ** 45);
      },
    });
  });
  await studio.type('Levels', 5);
  await expect(studio.settings.getByRole('alert')).toContainText('not enough memory');
  await studio.type('Levels', 6);
  await expect(studio.settings.getByRole('alert')).toHaveCount(0);
});

test.describe(() => {
  test.use({ expectedErrors: /planted/ });
  test('a panel that fails leaves the others working', async ({ page, studio }) => {
    await studio.open(square());
    const mend = await page.evaluateHandle(() => {
      const { scrollIntoView } = Element.prototype;
      Element.prototype.scrollIntoView = () => {
        throw new Error('planted');
      };
      return () => Object.assign(Element.prototype, { scrollIntoView }) && null;
    });
    await studio.type('New formula', 'x');
    await expect(page.getByRole('region', { name: 'Layers' })).toContainText('could not be shown: planted');
    await expect(page.getByRole('group', { name: 'Colorbar of u' })).toBeVisible();
    await mend.evaluate((restore) => restore());
    await studio.press('Try again');
    await expect(studio.layers).toHaveCount(3);
  });
});

test('opening meshes and moving a plane leave no workers or GPU objects behind, and an idle window draws nothing', async ({
  page,
  studio,
}) => {
  const live = await page.evaluateHandle(() => {
    const objects = new Set<unknown>();
    const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...inputs: unknown[]) => unknown>;
    for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Program', 'Framebuffer']) {
      const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
      gl[`create${kind}`] = function () {
        const made = create.call(this);
        objects.add(made);
        return made;
      };
      gl[`delete${kind}`] = function (made) {
        objects.delete(made);
        return remove.call(this, made);
      };
    }
    return objects;
  });
  const counts: number[] = [];
  for (let round = 0; round < 3; round++) {
    await studio.open({ ...square(), name: `square${round}.msh` });
    await openSliced(studio);
    for (let nudge = 0; nudge < 3; nudge++) await studio.viewport.press(']');
    await studio.settle();
    counts.push(await live.evaluate((objects) => objects.size));
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts).toEqual([counts[0], counts[0], counts[0]]);
  await onlyWorker(page);

  const frames = await page.locator('canvas').getAttribute('data-drawn');
  await page.mouse.move(700, 20);
  for (let wait = 0; wait < 10; wait++) await studio.settle();
  await expect(page.locator('canvas')).toHaveAttribute('data-drawn', frames ?? '');
});
