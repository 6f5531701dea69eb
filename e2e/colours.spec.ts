import { cube, square } from '../src/mesh/testing/labelledFiles.ts';
import { colourGap, rgbOf } from './support/picture.ts';
import { expect, numbersIn, test } from './support/studio.ts';

test('the colorbar has a histogram, ends that are dragged and typed, and a menu of maps', async ({ page, studio }) => {
  await studio.open(square({ u: (x) => 10 * x }));
  const ticks = page.getByRole('group', { name: 'Colorbar of u' }).locator('text');
  await expect(page.getByRole('img', { name: 'Histogram of u' })).toBeVisible();
  const [top, bottom] = await Promise.all(
    ['Top', 'Bottom'].map((end) => studio.centreOf(page.getByRole('slider', { name: `${end} of the range of u` }))),
  );
  await studio.drag(top, { x: top.x, y: (top.y + bottom.y) / 2 });
  expect(await ticks.nth(1).textContent()).toMatch(/^≥ (5|5\.0\d|4\.9\d)$/);
  await studio.press('Undo');
  await expect(studio.button('Undo')).toBeDisabled();
  await page.getByRole('slider', { name: 'Bottom of the range of u' }).press('Shift+ArrowUp');
  await expect(ticks.last()).toHaveText('≤ 1');
  await page.mouse.dblclick(bottom.x, bottom.y);
  await expect(ticks.last()).toHaveText('0');

  await page.mouse.click(top.x, top.y + 60);
  const menu = page.getByRole('dialog', { name: 'Colours of u' });
  await menu.getByRole('button', { name: 'Grey' }).click();
  await menu.getByRole('textbox', { name: 'Range maximum' }).fill('20');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(menu).toBeHidden();
  const { x, y } = (await studio.ruler())(0.8, 0.4);
  expect((await studio.picture()).at(x, y)).toEqual(Array(3).fill(expect.closeTo(102, -0.7)));
});

test('a slice that is all one colour says why, and its remedy fits the colours', async ({ page, studio }) => {
  await studio.open(cube({ u: (x, y, z) => (x + y + z === 3 ? 1000 : x * z) }));
  await studio.press('Add slice');
  await expect(studio.settings.getByRole('status')).toContainText('all one colour');
  const before = await studio.picture();
  await studio.press('Fit the colours to these values');
  await expect(page.getByRole('group', { name: 'Colorbar of u' })).toContainText('≥ 1');
  expect((await studio.picture()).differences(before)).toBeGreaterThan(20_000);
});

test('a thin mesh is stretched with one click, and still reads true', async ({ page, studio }) => {
  await studio.open(square({ u: (_, y) => y, shift: (x) => [x, 0, 0] }));
  await studio.press('Mesh information');
  await studio.unfold('Mapping');
  await studio.type('New x', '1000*x');
  await studio.press('Stretch the drawing');
  await expect(page.getByRole('group', { name: 'Caption' })).toHaveText('y stretched ×400');
  const { x, y } = await studio.centreOf(studio.viewport);
  const [u, , height] = numbersIn(await studio.hover({ x, y: y - 50 }));
  expect([u > 0.6, u]).toEqual([true, expect.closeTo(height, 2)]);
  await studio.press('Warp');
  await expect(page.getByRole('group', { name: 'Caption' })).toContainText('warped by shift ×100');
});

test('on a logarithmic scale, a value too small for single precision has the lowest colour', async ({ studio }) => {
  await studio.open(square({ u: (x) => (x > 0.5 ? x : 1e-94) }, 8));
  await studio.tick('Logarithmic');
  const { x, y } = (await studio.ruler())(0.2, 0.4);
  expect(colourGap((await studio.picture()).at(x, y), rgbOf('#440154'))).toBeLessThan(4);
});
