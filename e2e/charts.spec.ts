import { BROWSER_ARGS } from '../scripts/browser.mjs';
import { square } from '../src/mesh/testing/labelledFiles.ts';
import { expect, numbersIn, test } from './support/studio.ts';

// Without this argument the page is composed with no GPU, as it is on a machine that has none.
test.use({
  launchOptions: {
    executablePath: process.env.SIMESH_BROWSER,
    args: BROWSER_ARGS.filter((argument: string) => !argument.startsWith('--use-angle')),
  },
});

test('a chart blanks no part of the picture above it', async ({ page, studio }) => {
  await page.setViewportSize({ width: 1440, height: 860 });
  await studio.open(square({ u: (x) => x }, 2));
  await studio.addLayer('Plot over a line');
  const { x, y } = await studio.boundsOf(studio.viewport);
  const picture = await studio.picture();
  const [high, low] = [80, 400].map((down) => picture.at(x + 300, y + down));
  expect(low).not.toEqual([255, 255, 255]);
  expect(high).toEqual(low);
});

test('a chart of two curves is read under the pointer and by keys, and marks the point', async ({ page, studio }) => {
  await studio.open(square({ u: (x) => 1 + 99 * x, w: (x) => 10 - 8 * x }, 2));
  await studio.addLayer('Plot over a line');
  await studio.choose('Field 2', 'w');
  const chart = page.getByRole('group', { name: 'Chart of u, w' });
  const curve = await studio.boundsOf(chart.locator('.curve').first());
  await page.mouse.move(curve.x + 0.3 * curve.width, curve.y + 30);
  const readout = page.getByRole('group', { name: 'Chart readout' });
  const [distance, x, y, u, w] = numbersIn(await readout.textContent());
  expect(distance).toBeCloseTo(0.3, 1);
  expect([x, y, u, w]).toEqual([distance, 0.5, expect.closeTo(1 + 99 * x, 4), expect.closeTo(10 - 8 * x, 4)]);
  const [a, b, marker] = await Promise.all(
    ['End A of the line', 'End B of the line', 'The point on the line'].map((name) =>
      studio.centreOf(page.getByRole('img', { name })),
    ),
  );
  expect(marker).toEqual({ x: expect.closeTo(a.x + x * (b.x - a.x), 0), y: expect.closeTo(a.y, 0) });
  await page.mouse.move(1, 1);
  await expect(readout).toHaveCount(0);

  await studio.tick('Log values');
  await expect(chart).toContainText(/^uw110100/);
  await page.getByRole('slider', { name: 'Read the chart of u' }).press('End');
  await expect(readout).toHaveText('distance1point(1, 0.5)u100w2');
  await studio.choose('Field 2', 'None');
  await expect(page.locator('.curve')).toHaveCount(1);
});
