import { interpolateViridis } from 'd3-scale-chromatic';
import { cube, sample, square } from '../src/mesh/testing/labelledFiles.ts';
import { colourGap, rgbOf } from './support/picture.ts';
import { expect, numbersIn, test } from './support/studio.ts';

const viridis = (fraction: number) => rgbOf(interpolateViridis(fraction));
const WHITE = rgbOf('#ffffff');

test('drop a mesh, hide a label, drag a plane through it and click an isoline', async ({ page, studio }) => {
  await studio.open(cube());
  await expect(studio.legend).toHaveText(['Ω1 left', 'Ω2 right']);
  const whole = await studio.picture();
  await studio.tick('Show Ω1 left');
  await page.mouse.move(1, 1);
  await expect(studio.legend).toHaveText(['Ω2 right']);
  expect((await studio.picture()).differences(whole)).toBeGreaterThan(50_000);

  // u runs from 0 to 6 over the cube.
  await studio.type('New formula', '@(x,y,z) x + 2*y + 3.*z');
  await studio.press('Add slice');
  await studio.press('Snap the normal to Z');
  await studio.press('Add isolines');
  await studio.type('Values', '3, 4.5');
  await studio.press('Orthographic');
  await expect(studio.box('Position')).toHaveValue('0.5');

  const triad = await page.getByRole('img', { name: 'Orientation' }).innerHTML();
  const knob = page.getByRole('slider', { name: 'Move plane P1' }).locator('circle');
  const from = await studio.centreOf(knob);
  await page.getByRole('button', { name: 'View settings' }).click();
  const width = Number(await studio.box('Width').inputValue());
  await page.getByRole('button', { name: 'View settings' }).click();
  const before = await studio.picture();
  // Shift turns snapping off.
  await page.keyboard.down('Shift');
  await studio.drag(from, { x: from.x, y: from.y - 45 }, async () => {
    expect((await studio.picture()).differences(before)).toBeGreaterThan(5000);
    expect((await studio.centreOf(knob)).y).toBeCloseTo(from.y - 45, 0);
  });
  await page.keyboard.up('Shift');
  expect(await page.getByRole('img', { name: 'Orientation' }).innerHTML()).toBe(triad);

  // Seen from 30° above, a height appears shortened by cos 30°. The picture's shorter side is left of the keys.
  const shorterSide = (await studio.boundsOf(studio.viewport)).width - 112;
  const z = Number(await studio.box('Position').inputValue());
  expect(z).toBeCloseTo(0.5 + (45 * width) / shorterSide / Math.cos(Math.PI / 6), 2);
  expect(numbersIn(await studio.box('Plane equation').inputValue())).toEqual([0, 0, 1, -z]);

  await studio.press('Look along Z');
  await page.keyboard.press('g');
  const at = await studio.ruler({ shift: 110 });
  const picture = await studio.picture();
  for (const [x, y] of [
    [0.6, 0.1],
    [0.9, 0.95],
    [0.75, 0.45],
  ]) {
    const pixel = at(x, y);
    expect(colourGap(picture.at(pixel.x, pixel.y), viridis((x + 2 * y + 3 * z) / 6))).toBeLessThanOrEqual(3);
  }
  expect(colourGap(picture.at(at(0.25, 0.5).x, at(0.25, 0.5).y), WHITE)).toBeLessThan(20);

  // The line x + 2y = 3 − 3z crosses the right half, and is clicked four pixels off.
  const onLine = at(0.75, (3 - 3 * z - 0.75) / 2);
  await page.mouse.click(onLine.x, onLine.y + 4);
  await expect(studio.pins.locator('text')).toHaveText(['u = 3', 'in Ω2 right', /^length/]);
  expect(numbersIn(await studio.pins.getByText('length').textContent())[0]).toBeCloseTo(Math.hypot(0.5, 0.25), 5);
});

test('the label tree highlights, solos, recolours and filters, and a click on the mesh selects a row', async ({
  page,
  studio,
}) => {
  await studio.open(square());
  const at = await studio.ruler();
  const [left, right] = [at(0.21, 0.29), at(0.71, 0.29)];
  const row = (name: string) => page.getByRole('treeitem', { name: new RegExp(`^${name}`) });
  await expect(row('Ω1')).toHaveAccessibleName('Ω1 left, 64 elements, area 0.5');
  await expect(row('Γ')).toHaveAccessibleName(/32 elements, length 4$/);

  await page.getByLabel('Colour of Ω2 right').fill('#123456');
  const plain = await studio.picture();
  expect(plain.at(right.x, right.y)).toEqual(rgbOf('#123456'));
  await expect(studio.legend.nth(1).locator('rect')).toHaveAttribute('fill', '#123456');

  await row('Ω1').hover();
  const lit = await studio.picture();
  expect(colourGap(lit.at(left.x, left.y), plain.at(left.x, left.y))).toBeGreaterThan(50);
  expect(lit.at(right.x, right.y)).toEqual(rgbOf('#123456'));

  await studio.press('Solo Ω1 left');
  await expect(studio.legend).toHaveText(['Ω1 left']);
  expect((await studio.picture()).at(right.x, right.y)).toEqual(WHITE);
  await studio.press('Solo Ω1 left');

  await page.mouse.click(right.x, right.y);
  await expect(row('Ω2')).toHaveAttribute('aria-selected', 'true');
  await expect(studio.settings).toContainText('nme, simplices64');
  await page.getByRole('searchbox', { name: 'Filter labels' }).fill('RIGH');
  await expect(page.getByRole('treeitem')).toHaveText([/^Domains/, /right/]);
});

test('a mistake in a formula is pointed at, and the last good field stays', async ({ page, studio }) => {
  await studio.open(square());
  await studio.type('New formula', 'x + y');
  const good = await studio.picture();
  await studio.box('Formula of u').fill('x + sinn(y)');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('sinn');
  expect((await studio.picture()).differences(good)).toBe(0);
  await studio.type('Formula of u', '10*x');
  await expect(page.getByRole('group', { name: 'Colorbar of u' }).locator('text')).toHaveText([
    'u',
    '10',
    '8',
    '6',
    '4',
    '2',
    '0',
  ]);
});

test('planes are typed, flipped, nudged and rotated, several at once', async ({ page, studio }) => {
  await studio.open(cube({ u: (x, y, z) => x + y + z }));
  const equation = async () => numbersIn(await studio.box('Plane equation').inputValue());
  await studio.press('Add slice');
  await studio.type('Plane equation', '0 0 2 -0.5');
  await expect(studio.box('Position')).toHaveValue('0.25');
  await studio.viewport.press(']');
  await expect(studio.box('Position')).toHaveValue('0.26');
  await studio.press('Flip the plane');
  expect(await equation()).toEqual([0, 0, -2, 0.52]);

  await studio.type('Tilt of the plane', -70);
  await page.getByRole('slider', { name: 'Tilt plane P1' }).press('Shift+ArrowUp');
  expect((await equation()).slice(0, 3)).toEqual([0.5, 0, -0.866025]);

  const one = await studio.picture();
  await studio.press('Add slice');
  await expect(studio.layers.filter({ hasText: 'Slice' })).toHaveText(['Slice of u on P2', 'Slice of u on P1']);
  expect((await studio.picture()).differences(one)).toBeGreaterThan(10_000);
});

test('hovering stresses an isoline, and a modified click adds the one through a point', async ({ page, studio }) => {
  await studio.open(square({ u: (x) => 4 * x }));
  const at = await studio.ruler();
  await page.keyboard.down('Shift');
  await page.mouse.click(at(0.3, 0.2).x, at(0.3, 0.2).y);
  await page.keyboard.up('Shift');
  await expect(studio.pins).toContainText('length 1');
  expect(numbersIn(await studio.pins.textContent())[0]).toBeCloseTo(1.2, 1);

  const beside = { x: Math.floor(at(0.3, 0.8).x) + 3, y: at(0.3, 0.8).y };
  await page.mouse.move(1, 1);
  const thin = (await studio.picture()).count(rgbOf('#16191f'), 12);
  expect(await studio.hover(beside)).toMatch(/^isoline u = 1\.(2|19)/);
  expect((await studio.picture()).count(rgbOf('#16191f'), 12) - thin).toBeGreaterThan(1000);
});

test('an isoline behind an opaque surface is not picked', async ({ page, studio }) => {
  await studio.open(cube({ u: (x) => x }));
  await studio.press('Add slice');
  await studio.press('Snap the normal to Z');
  await studio.press('Add isolines');
  await studio.type('Values', '0.3');
  await page.getByRole('button', { name: 'Field u' }).click();
  await studio.press('Orthographic');
  await studio.press('Look along Z');
  const onLine = (await studio.ruler())(0.3, 0.4);
  expect(await studio.hover(onLine)).toMatch(/^isoline u = 0.3 at \(0.3, [\d.]+, 0.5\)/);

  await studio.press('Keep it solid');
  expect(await studio.hover(onLine)).toMatch(/^u = [\d.]+ at \([\d.]+, [\d.]+, 1\)/);
  await page.mouse.click(onLine.x, onLine.y);
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('left');
  await expect(studio.pins).toHaveCount(0);
});

test('the wheel zooms to the pointer, a drag pans or orbits, and Fit comes back', async ({ page, studio }) => {
  await studio.open(square());
  const fitted = await studio.picture();
  const at = await studio.ruler();
  const anchor = { x: Math.round(at(0.8, 0.7).x), y: Math.round(at(0.8, 0.7).y) };
  const reading = await studio.hover(anchor);
  await page.mouse.wheel(0, -400);
  expect((await studio.picture()).differences(fitted)).toBeGreaterThan(20_000);
  expect(await studio.hover(anchor)).toBe(reading);
  await studio.drag(anchor, { x: anchor.x - 90, y: anchor.y + 40 });
  expect(await studio.hover({ x: anchor.x - 90, y: anchor.y + 40 })).toBe(reading);
  await studio.press('Fit to the window');
  await page.mouse.move(1, 1);
  expect((await studio.picture()).differences(fitted)).toBeLessThan(3000);

  await studio.open(sample('sphere-eight-parts'));
  await studio.drag(anchor, { x: anchor.x - 100, y: anchor.y + 50 });
  await studio.press('View settings');
  await expect(studio.box('Azimuth')).toHaveValue('2.5');
  await expect(studio.box('Elevation')).toHaveValue('50');
});
