import { expect, test } from 'vitest';
import { chartFrames } from '../../../figure/chart/frame.ts';
import { readChart } from '../../../figure/chart/reading.ts';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { removeField, renameField } from '../../../scene/edits/fields.ts';
import { slotOf } from '../../../scene/jobs.ts';
import { modelOf } from '../../../scene/layers/models.ts';
import { answersOf } from '../../../scene/layers/probes/answers.ts';
import { studioWith } from '../testing/studio.ts';
import { updateLayer, updateMesh } from './edit.ts';
import { keepChosenLine } from './plots.ts';

test('a new plot keeps the line that the worker chose, and one undo still removes the plot', async () => {
  const studio = await studioWith(square({ u: (_, y) => y }));
  const { id } = await studio.add('profile');
  keepChosenLine(studio, id);
  updateLayer(studio, studio.layer('profile'), { field: 'x' });
  await studio.shown();
  keepChosenLine(studio, id);
  expect(String(studio.layer('profile').line)).toBe('0.5,0,0,0.5,1,0');
  studio.history.undo();
  studio.history.undo();
  expect(studio.layer('profile')).toBeUndefined();
});

test('renaming and deleting a formula reach every curve of a plot', async () => {
  const studio = await studioWith(square());
  updateMesh(studio, { fields: ['a', 'b'].map((name) => ({ name, formula: '[x; y]' })) });
  await studio.add('profile', { field: 'a', moreFields: ['b.x', 'a.y', 'b'] });
  studio.history.edit((scene) => renameField(scene, 'b', 'c'));
  expect(studio.layer('profile')).toMatchObject({ field: 'a', moreFields: ['c.x', 'a.y', 'c'] });
  studio.history.edit((scene) => removeField(scene, 'a'));
  expect(studio.layer('profile')).toMatchObject({ field: 'c.x', moreFields: ['c'] });
  studio.history.edit((scene) => removeField(scene, 'c'));
  expect(studio.layer('profile')).toBeUndefined();
});

test('the CSV has each curve once, and an empty cell where only that curve has no value', async () => {
  const studio = await studioWith(square({ v: (x, y) => [x, y, 0] }, 2));
  const layer = await studio.add('profile', {
    field: 'v',
    moreFields: ['v.y', '-sqrt(x-0.5)'],
    line: [
      [0, 0.5, 0],
      [1, 0.5, 0],
    ],
  });
  const [{ job }] = modelOf(layer).jobs(layer, studio.history.scene);
  const written = await studio.scheduler.ask((api, setup) => api.write(setup, { format: 'csv', job }));
  const rows = 'file' in written ? (await written.file.text()).trim().split('\n') : [];
  expect([rows[0], rows[1], rows.at(-1)]).toEqual([
    "run,distance,x,y,z,v.x,v.y,v.z,'-sqrt(x-0.5)",
    '1,0,0,0.5,0,0,0.5,0,',
    `1,1,1,0.5,0,1,0.5,0,${-Math.SQRT1_2}`,
  ]);
});

test('a plot on a surface that bends says why it shows so little', async () => {
  const studio = await studioWith(square({ u: (x) => x }, 16));
  const layer = await studio.add('profile');
  keepChosenLine(studio, layer.id);
  const notice = () => studio.scheduler.computed.results.get(slotOf(layer))?.notice;
  expect(notice()).toBeUndefined();
  updateMesh(studio, { mapping: ['x', 'y', 'x^2+y^2'] });
  await studio.shown();
  expect(notice()).toMatch(/soon leaves one that bends/);
});

test('a new plot on a surface that bends is projected, in the scene, the chart and the CSV', async () => {
  const studio = await studioWith(square({ u: (x) => x }, 16));
  updateMesh(studio, { mapping: ['x', 'y', '(x^2+y^2)/4'] });
  await studio.shown();
  keepChosenLine(studio, (await studio.add('profile')).id);
  const layer = studio.layer('profile');
  expect([layer.projectAlong, String(layer.line)]).toEqual(['z', '0,0.5,0.34,1,0.5,0.34']);
  const [frame] = chartFrames(await studio.shown());
  for (const x of [0.25, 0.28]) {
    const { point, values } = readChart(frame, frame.x.pixelOf(x));
    const z = (0.25 + 0.0625 + (x - 0.25) * (0.25 + 0.3125)) / 4;
    expect([...point, ...values]).toEqual([x, 0.5, z, x].map((each) => expect.closeTo(each, 12)));
  }
  const [{ job }] = modelOf(layer).jobs(layer, studio.history.scene);
  const written = await studio.scheduler.ask((api, setup) => api.write(setup, { format: 'csv', job }));
  const rows = 'file' in written ? (await written.file.text()).trim().split('\n') : [];
  expect([rows.length, rows[1], rows.at(-1)]).toEqual([18, '1,0,0,0.5,0.0625,0', '1,1,1,0.5,0.3125,1']);
});

test('a probe is outside the mesh only once the worker has looked there', async () => {
  const studio = await studioWith(square());
  const [outside, inside] = [2, 0.3].map((x) => ({ at: [x, 0.5, 0] as [number, number, number], d: 2 }));
  const layer = await studio.add('probes', { points: [outside, inside] });
  const answers = () => answersOf(studio.layer('probes'), studio.scheduler.computed.results.get(slotOf(layer)));
  expect(answers()).toMatchObject([{ reading: null }, { reading: { position: inside.at } }]);
  updateLayer(studio, layer, { points: [inside] });
  expect(answers()).toEqual([undefined]);
  updateLayer(studio, layer, { visible: false });
  await studio.shown();
  expect(answers()).toEqual([undefined]);
});
