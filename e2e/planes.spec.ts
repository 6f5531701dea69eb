import { cube } from '../src/mesh/testing/labelledFiles.ts';
import { expect, numbersIn, type Studio, test } from './support/studio.ts';

const readoutOf = ({ page }: Studio) => page.getByLabel('Place of the plane');
const promptOf = ({ page }: Studio) => page.getByLabel('Next step');
const orientationOf = ({ page }: Studio) => page.getByRole('img', { name: 'Orientation' }).innerHTML();
const equationOf = async (studio: Studio) => numbersIn(await studio.box('Plane equation').inputValue());
const footOf = (studio: Studio) =>
  studio.centreOf(studio.page.getByRole('slider', { name: 'Move plane P1' }).locator('circle'));

test('a ring lights up, follows the pointer and snaps, and the slice itself is dragged', async ({ page, studio }) => {
  await studio.open(cube({ u: (x) => x }, 2));
  await studio.press('Add slice');
  const foot = await footOf(studio);
  const knob = page.getByRole('slider', { name: 'Turn plane P1' });
  const from = await studio.centreOf(knob);
  await page.mouse.move(from.x, from.y);
  await expect(knob).toHaveCSS('stroke', 'rgb(240, 124, 0)');
  // The knob starts on −x, and the ring's nearest point is 52.5° further round.
  await studio.drag(from, { x: foot.x - 6, y: foot.y + 32 }, () =>
    expect(readoutOf(studio)).toHaveText('Turn -45°, tilt 0°'),
  );
  await expect(studio.box('Position')).toHaveValue('0.5');
  await page.keyboard.press('Control+z');
  expect(await equationOf(studio)).toEqual([0, -1, 0, 0.5]);

  const onSlice = { x: foot.x - 90, y: foot.y + 110 };
  const aside = { x: onSlice.x + 42, y: onSlice.y + 27 };
  const orientation = await orientationOf(studio);
  await studio.settle();
  expect(await studio.hover(onSlice)).toMatch(/^u = /);
  await expect(studio.viewport).toHaveCSS('cursor', 'nwse-resize');
  await studio.drag(onSlice, aside, () => expect(readoutOf(studio)).toHaveText('y = 0.3'));
  expect([await equationOf(studio), await orientationOf(studio)]).toEqual([[0, -1, 0, 0.3], orientation]);

  await studio.hover(aside);
  await page.keyboard.down('Alt');
  await studio.drag(aside, { x: aside.x + 20, y: aside.y });
  await page.keyboard.up('Alt');
  expect(await orientationOf(studio)).not.toBe(orientation);
  await expect(studio.box('Position')).toHaveValue('0.3');
  await studio.hover(aside);
  await page.mouse.click(aside.x, aside.y);
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('left');
});

test('a stroke makes a slice, which is then looked at square', async ({ page, studio }) => {
  await studio.open(cube({ u: (x) => x }, 2));
  await page.keyboard.press('o');
  await page.keyboard.press('z');
  await page.keyboard.press('k');
  await expect(promptOf(studio)).toContainText('Drag a line');
  const { x, y } = await studio.centreOf(studio.viewport);
  await studio.drag({ x: x - 100, y: y + 100 }, { x: x + 100, y: y - 100 });
  await expect(studio.layers.first()).toHaveText('Slice of u on P1');
  await expect(studio.box('Plane equation')).toHaveValue(/^-0.707107, 0.707107, 0,/);
  await studio.press('Look square at the plane');
  await studio.press('View settings');
  await expect(studio.box('Azimuth')).toHaveValue('-135');
  await expect(studio.box('Elevation')).toHaveValue('0');
});

test('a plane is put through three points and on a face, and Escape leaves it alone', async ({ page, studio }) => {
  await studio.open(cube({ u: (x) => x }, 2));
  await page.keyboard.press('z');
  await studio.menu('Edit', 'Put the plane through three points');
  const { x, y } = await studio.centreOf(studio.viewport);
  for (const [ordinal, [dx, dy]] of Object.entries({ first: [-120, 80], second: [60, 80], last: [-90, -90] })) {
    await expect(promptOf(studio)).toContainText(ordinal);
    await page.mouse.click(x + dx, y + dy);
  }
  await expect(studio.box('Plane equation')).toHaveValue('0, 0, 1, -1');

  await studio.press('Put the plane on a face');
  await page.keyboard.press('Escape');
  await expect(promptOf(studio)).toHaveCount(0);
  await page.keyboard.press('x');
  await studio.press('Put the plane on a face');
  await page.keyboard.press('Enter');
  await expect(studio.box('Plane equation')).toHaveValue('1, 0, 0, -1');
});

test('a slice turns into a cut-away, whose cut is removed from one layer only', async ({ page, studio }) => {
  await studio.open(cube(undefined, 2));
  await studio.press('Add slice');
  await studio.press('Show as a cut-away');
  await page.getByRole('button', { name: 'Surfaces Γ', exact: true }).click();
  await expect(studio.checkbox('Cut all layers')).toBeChecked();
  await studio.press('Remove this cut');
  await page.getByRole('button', { name: 'Volumes Ω', exact: true }).click();
  await expect(studio.checkbox('Cut all layers')).not.toBeChecked();
  await studio.press('Show as a slice');
  await expect(studio.button('Show as a slice')).toHaveAttribute('aria-pressed', 'true');
  await expect(studio.button('Remove this cut')).toHaveCount(0);
});

test('a press with Ctrl that asks for the context menu, as on macOS, adds no isoline', async ({ page, studio }) => {
  await studio.open(cube({ u: (x) => x }, 2));
  const { x, y } = await studio.centreOf(studio.viewport);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  await page.mouse.down();
  // Only macOS sends this by itself.
  await studio.viewport.evaluate((surface) => surface.dispatchEvent(new MouseEvent('contextmenu', { ctrlKey: true })));
  await page.mouse.up();
  await page.keyboard.up('Control');
  await expect(page.getByRole('menuitem', { name: 'Pin a probe here' })).toBeVisible();
  await page.keyboard.press('Escape');
  await studio.settle();
  await expect(studio.layers.first()).toBeVisible();
  await expect(studio.layers.filter({ hasText: 'Isolines' })).toHaveCount(0);
});
