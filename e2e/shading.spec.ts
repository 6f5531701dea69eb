import { moved } from '../src/mesh/cut/testing/scenes.ts';
import { mshFile, square, type TestFile } from '../src/mesh/testing/labelledFiles.ts';
import { gridMesh } from '../src/mesh/testing/meshes.ts';
import { FIRST_RENDERING } from '../src/scene/rendering.ts';
import { bothWays, bytesSaved } from './support/bothWays.ts';
import { openExport } from './support/exporting.ts';
import { colourGap, Picture, type Rgb } from './support/picture.ts';
import { plainPicture, sceneFile } from './support/scenes.ts';
import { expect, type Studio, test } from './support/studio.ts';

const FROM_ABOVE = { azimuth: 0, elevation: 90, orthographic: true };

/** Opens a mesh with the look of a new one, and one layer of faces seen from above. */
function openFromAbove(studio: Studio, mesh: TestFile, layer: object) {
  const scene = {
    meshes: [{ source: { kind: 'files', names: [mesh.name] } }],
    layers: [{ id: 'faces', kind: 'mesh', edges: 'none', ...layer }],
    cameras: [FROM_ABOVE],
    views: [FIRST_RENDERING],
  };
  return studio.open(mesh, sceneFile(scene, 'look.simesh', { version: 2 }));
}

const redsAlong = (picture: Picture, left: number, y: number, count: number) =>
  Array.from({ length: count }, (_, i) => picture.at(left + i, y)[0]);

const largestStep = (reds: number[]) => Math.max(...reds.slice(1).map((red, i) => Math.abs(red - reds[i])));

/** A sheet along x with a round bump, and then a groove whose floor is a right angle at x = 0. */
const grooved = () =>
  mshFile('groove.msh', {
    ...moved(gridMesh(2, 16), (u, v) => {
      const x = 4 * u - 2;
      return [x, 2 * v, x < -1 ? 1 + Math.sqrt(0.5 - (x + 1.5) ** 2) - 0.5 : Math.min(1, Math.abs(x))];
    }),
    dim: 3,
  });

test('light is smooth up to creases, which are lined and shaded, in the window and across tiles', async ({
  studio,
}) => {
  await openFromAbove(studio, grooved(), { colour: '#c0c0c0' });
  const at = await studio.ruler();
  const { y } = at(0, 1.03);
  const reds = async (from: number, to: number) =>
    redsAlong(await plainPicture(studio), at(from, 0).x, y, Math.round(at(to, 0).x - at(from, 0).x));
  const wall = await reds(0.03, 0.6);
  expect(wall[wall.length - 1] - wall[0]).toBeGreaterThan(15);
  expect(largestStep(await reds(-1.8, -1.3))).toBeLessThan(3);
  expect(Math.min(...(await reds(0.95, 1.05)))).toBeLessThan(130);

  await openExport(studio, 'PNG', { Size: 'Typed pixels' });
  await studio.type('Height', 600);
  await studio.type('Width', 2100);
  // The two tiles meet in the groove.
  const print = new Picture(await bytesSaved(studio, 'Save PNG'));
  const [left, right] = [redsAlong(print, 950, 310, 96), redsAlong(print, 1054, 310, 96)];
  expect(Math.min(left[0] - left[95], right[95] - right[0])).toBeGreaterThan(15);
  expect(Math.max(largestStep(left), largestStep(right))).toBeLessThan(12);
  expect(Math.abs(right[95] - wall[wall.length - 1])).toBeLessThan(3);

  await studio.press('View settings');
  await studio.tick('Contact shading');
  expect(largestStep(await reds(0.03, 0.6))).toBe(0);
  const { svg, unlike } = await bothWays(studio);
  for (const kind of ['shade', 'sheen', 'outlines']) expect(svg).toContain(`class="${kind}"`);
  expect(unlike(8)).toBeLessThan(0.03);
  await studio.tick('Silhouettes and creases');
  expect(Math.min(...(await reds(0.95, 1.05)))).toBeGreaterThan(135);
  await studio.tick('Smooth shading');
  expect(largestStep(await reds(-1.8, -1.3))).toBeGreaterThan(5);
});

test('a field gets neither sheen nor contact shade', async ({ studio }) => {
  await openFromAbove(studio, grooved(), { kind: 'scalar', field: '-abs(x)' });
  await studio.press('View settings');
  const before = await plainPicture(studio);
  await studio.tick('Contact shading');
  expect((await plainPicture(studio)).differences(before, 0)).toBe(0);
  const { x, y } = await studio.centreOf(studio.viewport);
  await studio.tick('Smooth shading');
  // Shade scales the three channels alike, and white would not.
  const [smooth, flat] = [before, await plainPicture(studio)].map((picture) => picture.at(x + 160, y));
  expect(smooth[2]).toBeGreaterThan(flat[2]);
  expect(colourGap(smooth.map((channel) => (channel * flat[2]) / smooth[2]) as Rgb, flat)).toBeLessThan(1.5);
});

test('finer triangles are darker, far below a pixel too, and in SVG', async ({ studio }) => {
  const graded = moved(gridMesh(2, 60), (u, v) => [u ** 3, v / 16, 0]);
  await openFromAbove(studio, mshFile('graded.msh', graded), { colour: '#f0f0f0', edges: 'ink', legend: false });
  const picture = await plainPicture(studio);
  const { x, y, width, height } = await studio.boundsOf(studio.viewport);
  const row = redsAlong(picture, x, y + height / 2, width).filter((red) => red < 235);
  expect(row.length).toBeGreaterThan(300);
  expect(row[2]).toBeLessThan(row[40] - 5);
  expect(row[40]).toBeLessThan(row[row.length - 5]);
  const { svg, unlike } = await bothWays(studio);
  expect(svg).toContain('class="tone"');
  expect(unlike(16)).toBeLessThan(0.06);
});

test('a device with small textures draws the same picture, and one that is full says so', async ({ page, studio }) => {
  const mesh = square({ u: (x, y) => x * y }, 48);
  await studio.open(mesh);
  const whole = await plainPicture(studio);
  await page.addInitScript(() => {
    const device = WebGL2RenderingContext.prototype;
    const { getParameter, texStorage2D } = device;
    device.getParameter = function (name: number) {
      return name === this.MAX_TEXTURE_SIZE ? 1 : getParameter.call(this, name);
    };
    device.texStorage2D = function (target, levels, format, width, rows) {
      const isRefused = width === 2048 && (rows > 1 || 'isFull' in window);
      texStorage2D.call(this, target, levels, format, isRefused ? 2 ** 30 : width, rows);
    };
  });
  await page.reload();
  await studio.open({ ...mesh, name: 'again.msh' });
  expect((await plainPicture(studio)).differences(whole, 0)).toBe(0);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.evaluate(() => Object.assign(window, { isFull: true }));
  await studio.press('Add isolines');
  await expect(page.getByRole('alert')).toContainText('parts of it are missing');
  const dialog = await openExport(studio, 'PNG');
  await expect(dialog.getByRole('alert')).toContainText('parts of it are missing');
});
