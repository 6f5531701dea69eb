import { interpolateViridis } from 'd3-scale-chromatic';
import { cube, mshFile, square } from '../src/mesh/testing/labelledFiles.ts';
import { gridMesh, meshOf } from '../src/mesh/testing/meshes.ts';
import { colourGap, type Rgb, rgbOf } from './support/picture.ts';
import { expect, numbersIn, type Pixel, type Studio, test } from './support/studio.ts';

const viridis = (fraction: number) => rgbOf(interpolateViridis(fraction));

async function expectColour(studio: Studio, { x, y }: Pixel, colour: Rgb, tolerance = 3) {
  const seen = (await studio.picture()).at(x, y);
  expect(colourGap(seen, colour), `saw ${seen}, wanted ${colour}`).toBeLessThanOrEqual(tolerance);
}

test('colours follow the value in every scale, inside a single large cell too', async ({ studio }) => {
  await studio.open(mshFile('two.msh', gridMesh(2, 1), { fields: { u: (x) => 1 + 99 * x } }));
  const point = (await studio.ruler())(0.3, 0.7);
  await expectColour(studio, point, viridis(0.3));
  await studio.tick('Reversed');
  await expectColour(studio, point, viridis(0.7));
  await studio.tick('Reversed');
  await studio.tick('Logarithmic');
  await expectColour(studio, point, viridis(Math.log10(30.7) / 2));
  await studio.tick('Logarithmic');
  await studio.tick('Symmetric');
  await expectColour(studio, point, viridis(130.7 / 200));
  await studio.tick('Symmetric');
  await studio.type('Range maximum', 34);
  await expectColour(studio, point, viridis(0.9), 5);
  await studio.type('Bands', 2);
  await expectColour(studio, point, viridis(0.75), 0);
  await studio.type('Bands', '');
  await studio.choose('Colour map', 'Grey');
  await studio.choose('Faces', 'By value, flat');
  // The upper triangle's corners have x = 0, 0 and 1.
  await expectColour(studio, point, [255, 255, 255]);
  await studio.type('Range maximum', 100);
  await expectColour(studio, point, [85, 85, 85]);
});

test('a tiny part at survey coordinates is drawn and read like a unit square', async ({ studio }) => {
  const unit = gridMesh(2, 4);
  const q = unit.q.map((x, i) => (i % 3 === 2 ? 0 : 4_500_000 + x / 8));
  await studio.open(mshFile('survey.msh', { ...unit, q }, { fields: { u: (x) => 1e9 + 8 * (x - 4_500_000) } }));
  const point = (await studio.ruler())(4_500_000 + 0.3 / 8, 4_500_000 + 0.6 / 8);
  await expectColour(studio, point, viridis(0.3));
  expect(numbersIn(await studio.hover(point))[0] - 1e9).toBeCloseTo(0.3, 2);
});

test('where a field has no value, cells are drawn as no data and have no isolines', async ({ studio }) => {
  await studio.open(square());
  await studio.type('New formula', 'sqrt(x - 0.5) * 0 + y');
  await studio.press('Add isolines');
  await studio.type('Values', 0.3);
  const at = await studio.ruler();
  await expectColour(studio, at(0.2, 0.3), rgbOf('#d9a7c7'), 0);
  expect(await studio.hover(at(0.2, 0.3))).toMatch(/^u = no data/);
  expect(await studio.hover(at(0.8, 0.3))).toMatch(/^isoline u = 0.3/);
  await expect(studio.page.getByRole('group', { name: 'Colorbar of u' })).toContainText('no data');
});

test('a solid is cut by whole cells or smoothly, and its layers are reordered, renamed and duplicated', async ({
  page,
  studio,
}) => {
  await studio.open(cube());
  await page.getByRole('button', { name: 'Volumes Ω', exact: true }).click();
  await studio.menu('Cut by a plane', 'A new plane');
  await studio.type('Plane equation', '0, 0, 1, -0.6');
  await studio.press('Orthographic');
  await studio.press('Look along Z');
  const point = (await studio.ruler())(0.2, 0.3);
  // Cells between z = 0.5 and 0.75 have a vertex below the plane, and stay whole.
  expect(await studio.hover(point)).toMatch(/, 0\.75\) in Ω1/);
  await studio.choose('Cut keeps', 'Smooth, with a cap');
  expect(await studio.hover(point)).toMatch(/, 0\.6\) in Ω1/);

  await studio.press('Duplicate the layer');
  await studio.type('Layer name', 'Cover <b>');
  await studio.type('Labels', '1:1');
  await studio.choose('Faces', 'Ink');
  await expect(studio.layers).toHaveText(['Surfaces Γ', 'Cover <b>', 'Volumes Ω']);
  expect(Math.max(...(await studio.picture()).at(point.x, point.y))).toBeLessThan(60);
  await studio.layers.nth(1).dragTo(studio.layers.nth(2));
  await expect(studio.layers).toHaveText(['Surfaces Γ', 'Volumes Ω', 'Cover <b>']);
  expect((await studio.picture()).at(point.x, point.y)[2]).toBeGreaterThan(150);
});

test('translucent faces blend alike whichever was drawn first', async ({ studio }) => {
  const sheet = (z: number) => [
    [0, 0, z],
    [3, 0, z],
    [3, 3, z],
    [0, 3, z],
  ];
  const cells = [0, 4].flatMap((at) =>
    [
      [at, at + 1, at + 2],
      [at, at + 2, at + 3],
    ].map((vertices) => ({ vertices, label: at + 1 })),
  );
  await studio.open(mshFile('sheets.msh', meshOf(3, [...sheet(0), ...sheet(1)], cells)));
  await studio.page.getByLabel('Colour of Ω1').fill('#ff0000');
  await studio.page.getByLabel('Colour of Ω5').fill('#0000ff');
  await studio.page.getByRole('button', { name: 'Surfaces Ω', exact: true }).click();
  await studio.unfold('Appearance');
  await studio.type('Opacity', 0.5);
  const { x, y } = await studio.centreOf(studio.viewport);
  await studio.press('Look along Z');
  const [red, green, blue] = (await studio.picture()).at(x - 20, y + 40);
  await studio.press('Look along Z');
  const fromBelow = (await studio.picture()).at(x - 20, y + 40);
  expect(green).toBeCloseTo(64, -1);
  expect(blue - red).toBeGreaterThan(30);
  expect(colourGap(fromBelow, [blue, green, red])).toBeLessThanOrEqual(3);
});

test('a 2D field is raised, mapped into space, and keyed level by level', async ({ page, studio }) => {
  await studio.open(square({ u: (x, y) => 400 * x * y }));
  await studio.press('Add isolines');
  await studio.type('Levels', 3);
  await studio.unfold('Values in the picture');
  await studio.tick('A swatch per level');
  await studio.type('Format', '%.1f');
  await expect(page.getByRole('group', { name: 'Levels of u' }).locator('text')).toHaveText([
    'u',
    '300.0',
    '200.0',
    '100.0',
  ]);
  await studio.tick('Write along the lines');
  await expect(page.getByText('200.0')).toHaveCount(2);

  await page.getByRole('button', { name: 'Field u' }).click();
  await studio.tick('Raised to z = value');
  await expect(page.getByRole('group', { name: 'Axes' })).toContainText('400u');
  await studio.tick('Raised to z = value');

  await studio.press('Mesh information');
  await studio.unfold('Mapping');
  await studio.type('New x', '2*x');
  await studio.type('New z', '0.75*y');
  await expect(studio.settings).toContainText('dim, d3, 2');
  await expect(studio.settings).toContainText('Total area2.5');
});

test('arrows point along their field', async ({ studio }) => {
  await studio.open(square({ v: () => [1, 0, 0] }, 2));
  await studio.addLayer('Arrows');
  await studio.choose('Colour', 'Ink');
  await studio.type('Frequency', 1);
  await studio.type('Scale', 0.5);
  await studio.unfold('Appearance');
  await studio.type('Line width', 4);
  const at = await studio.ruler();
  await expectColour(studio, at(0.55, 0.5), rgbOf('#16191f'));
  await expectColour(studio, at(0.45, 0.5), viridis(0.5));
  await expectColour(studio, at(0.5, 0.55), viridis(0.5));
});

test('hypercubes: a graph in 1D, a section with a slider in 4D, and a refusal beyond memory', async ({
  page,
  studio,
}) => {
  const dimension = async (dim: number) => {
    await studio.menu('File', 'New hypercube');
    await studio.box('Dimension').fill(String(dim));
    await page.keyboard.press('Enter');
  };
  await dimension(1);
  await studio.press('Create');
  await expect(studio.status).toContainText('21 vertices · 20 segments');
  await studio.type('New formula', '50*x^2');
  await expect(page.getByRole('group', { name: 'Axes' })).toContainText(/1x0.*50u/);

  await dimension(4);
  await studio.box('Cells along x2').fill('100000000');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await expect(studio.button('Create')).toBeDisabled();
  await studio.type('Cells along x2', 2);
  await studio.press('Create');
  await expect(studio.status).toContainText('Hypercube 4×2×4×4');
  await studio.type('New formula', 'x1 + 10*x4');
  const ends = page.getByRole('group', { name: 'Colorbar of u' });
  await expect(ends).toHaveText(/^u6.*5$/);
  const slider = await studio.boundsOf(page.getByRole('slider', { name: 'x4' }));
  await studio.drag(await studio.centreOf(page.getByRole('slider', { name: 'x4' })), {
    x: slider.x + slider.width,
    y: slider.y,
  });
  await expect(ends).toHaveText(/^u11.*10$/);
});
