import { expect, test } from 'vitest';
import { cube, square } from '../../../mesh/testing/labelledFiles.ts';
import { unpin } from '../../../scene/edits/pins.ts';
import { placeLayer } from '../../../scene/edits/placing.ts';
import { fromEquation } from '../../../scene/planes.ts';
import { steppedSquare, studioWith, type TestStudio } from '../testing/studio.ts';
import { addIsolineAt, clickAt, findById } from './clicks.ts';
import { edit, updateLayer, updatePlane } from './edit.ts';
import { addFormula, chooseField } from './fields.ts';
import { createLayer } from './layers.ts';
import { goToStep } from './time.ts';

const notesOf = async (studio: TestStudio) => (await studio.shown()).notes.map(({ lines }) => lines);

test('a click pins an isoline, whose note follows the steps and can be taken away', async () => {
  const studio = await studioWith(steppedSquare());
  await studio.add('isolines', { values: '0.6, 0.9' });
  for (const x of [0.6, 0.6, 0.9]) await clickAt(studio, await studio.pixelOf([x, 0.3, 0]));
  expect(await notesOf(studio)).toEqual([
    ['u = 0.6', 'in Ω2 right', 'length 1'],
    ['u = 0.9', 'in Ω2 right', 'length 1'],
  ]);

  goToStep(studio, 1);
  const [{ at, layerId, pin }] = (await studio.shown()).notes;
  expect(at[0]).toBeCloseTo(0.3, 12);
  studio.history.edit((scene) => unpin(scene, layerId, pin ?? NaN));
  expect(await notesOf(studio)).toEqual([['u = 0.9', 'in Ω1 left', 'length 1']]);
});

test('a click elsewhere selects the label, and one beside the mesh nothing', async () => {
  const studio = await studioWith(square());
  await clickAt(studio, [1, 1]);
  expect(studio.ui.state.inspected).toEqual({ kind: 'mesh' });
  await clickAt(studio, await studio.pixelOf([0.7, 0.3, 0]));
  expect(studio.ui.state.inspected).toEqual({ kind: 'group', key: '2:2' });
});

test('the isoline through a point is added to one layer, and needs a field', async () => {
  const studio = await studioWith(square());
  const pixel = await studio.pixelOf([0.3, 0.2, 0]);
  await addIsolineAt(studio, pixel);
  expect(studio.lastMessage()).toContain('a surface that a field colours');
  await addFormula(studio, '4*x');
  for (const x of [0.3, 0.7]) await addIsolineAt(studio, await studio.pixelOf([x, 0.2, 0]));
  expect(studio.layer('isolines').extra).toEqual([expect.closeTo(1.2, 9), expect.closeTo(2.8, 9)]);
});

test('a probe names the shown field first, and vertices are found by their number', async () => {
  const studio = await studioWith(steppedSquare());
  chooseField(studio, 'v');
  createLayer(studio, 'probes');
  await clickAt(studio, await studio.pixelOf([0.3, 0.4, 0]));
  expect(await findById(studio, 'vertex', '5')).toBeNull();
  expect(await findById(studio, 'element', '99')).toBe('The file has no element 99.');
  const [clicked, found] = await notesOf(studio);
  expect(clicked).toEqual(['v = (0.4, -0.3, 0)', 'u = 0.3', 'at (0.3, 0.4)', 'in Ω1 left']);
  expect([found[2], (await studio.shown()).view.target]).toEqual(['at (1, 0)', [1, 0, 0]]);
});

test('integrals are given per label and on a slice, with their extremes', async () => {
  const studio = await studioWith(cube({ u: (x, y, z) => x + 2 * y + 3 * z }));
  const layer = await studio.add('measures', { labels: '2' });
  expect((await studio.shown()).caption).toEqual([
    expect.stringMatching(/^u on Ω 2: integral 1.625, .* mean 3.25, volume 0.5$/),
  ]);
  updateLayer(studio, layer, { labels: '' });
  edit(studio, (scene, summary) => placeLayer(scene, summary, layer, { plane: null }));
  updatePlane(studio, studio.history.scene.planes[0], fromEquation([0, 0, 1, -0.3], [0, 0, 0]));
  expect((await studio.shown()).caption).toEqual([expect.stringMatching(/^u on the slice: integral 2.4, .* area 1$/)]);
  expect(await notesOf(studio)).toEqual([
    ['min u = 0.9', 'at (0, 0, 0.3)'],
    ['max u = 3.9', 'at (1, 1, 0.3)'],
  ]);
});
