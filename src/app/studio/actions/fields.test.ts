import { expect, test } from 'vitest';
import { cube, square } from '../../../mesh/testing/labelledFiles.ts';
import { sceneFileFor, steppedSquare, studioWith } from '../testing/studio.ts';
import { addFormula, changeFormula, chooseField, deleteFormula, renameFormula } from './fields.ts';
import { deleteLayer } from './layers.ts';

/** The formulas w and V, each used in every way that a field can be. */
async function entangled() {
  const fields = [
    { name: 'w', formula: 'x + y' },
    { name: 'V', formula: '[w; 0; 0]' },
    { name: 'ww', formula: '2*w' },
  ];
  const layers = [
    { kind: 'mesh', fades: true, visible: false },
    { kind: 'scalar', field: 'w' },
    { kind: 'slice', plane: 'a', field: 'w' },
    { kind: 'isolines', plane: 'b', field: 'w' },
    { kind: 'vectors', vector: 'grad(w)' },
    { kind: 'streamlines', vector: 'V', field: 'w', count: 1 },
    { kind: 'isosurface', of: 'w', field: 'x' },
    { kind: 'isosurface', of: 'ww', field: 'w' },
    { kind: 'measures', field: 'w' },
    { kind: 'check', field: 'w' },
    {
      kind: 'profile',
      field: 'w',
      line: [
        [0, 0, 0],
        [1, 1, 1],
      ],
    },
  ];
  const planes = ['a', 'b'].map((id) => ({ id, name: id, point: [0, 0, 0.4], normal: [0, 0, 1] }));
  const scales = ['w', 'ww'].map((name) => ({ id: name, fields: [{ name }], map: 'jet' }));
  return studioWith(
    cube({ u: (x) => x }, 2),
    sceneFileFor('cube.msh', { layers, planes, scales }, { fields, warp: { field: 'grad(w)', scale: 0.1 } }),
  );
}

test('a rename reaches formulas, the warp, scales and every layer, and no longer name', async () => {
  const studio = await entangled();
  const before = JSON.stringify(studio.history.scene);
  expect(renameFormula(studio, 'w', 'heat')).toBeNull();
  await studio.settled();
  expect(JSON.stringify(studio.history.scene)).toBe(before.replace(/(?<!"id":")\bw\b/g, 'heat'));
  expect([...studio.scheduler.computed.results.values()].flatMap(({ error }) => error ?? [])).toEqual([]);
  expect(studio.scheduler.summary.notices).toEqual([]);
});

test.each([
  ['2w', 'starts with a letter'],
  ['pi', 'already means'],
  ['x4', 'already means'],
  ['u', 'a field named u'],
])('%s is refused as a name', async (name, cause) => {
  const studio = await entangled();
  expect(renameFormula(studio, 'w', name)).toContain(cause);
  expect(studio.history.state.past).toEqual([]);
});

test('deleting a formula takes the layers that need it, and only the colours of the others', async () => {
  const studio = await entangled();
  deleteFormula(studio, 'w');
  expect(studio.history.scene).toMatchObject({
    meshes: [{ warp: null, fields: [{ name: 'V' }, { name: 'ww' }] }],
    layers: [
      { kind: 'mesh', visible: true },
      { kind: 'slice', field: null },
      { kind: 'streamlines', vector: 'V', field: null },
      { kind: 'isosurface', of: 'ww', field: null },
    ],
    planes: [{ id: 'a' }],
    scales: [{ id: 'ww' }],
  });
  expect(studio.lastMessage()).toBe('Deleted w, and the 7 layers that showed it. Undo brings them back.');
});

test('a formula with a mistake is pointed at, and changes nothing', async () => {
  const studio = await studioWith(steppedSquare());
  expect(await addFormula(studio, 'r = x + sinn(y)')).toMatchObject({ start: 8, end: 12 });
  expect(await addFormula(studio, 'u = x')).toMatchObject({ message: 'There is a field named u already.' });
  await addFormula(studio, 'r = x');
  expect(await changeFormula(studio, 'r', 'r + 1')).not.toBeNull();
  expect(studio.mesh().fields).toEqual([{ name: 'r', formula: 'x' }]);
});

test('a formula takes a free name, and one of a name that exists is replaced in its place', async () => {
  const studio = await studioWith(steppedSquare());
  for (const text of ['x', 'y', 'w = 3*y']) await addFormula(studio, text);
  expect(studio.mesh().fields).toEqual([
    { name: 'w', formula: '3*y' },
    { name: 'u1', formula: 'y' },
  ]);
  expect(await studio.rangeOf('w')).toEqual([0, 3]);
});

test('a chosen field replaces the one on show, but not under isolines at typed values', async () => {
  const studio = await studioWith(steppedSquare());
  await studio.add('isolines', { pins: [{ value: 0.5, near: [0, 0, 0] }] });
  await studio.add('isolines', { values: '0.25' });
  chooseField(studio, 'v');
  expect(studio.layerNames()).toEqual(['Field v', 'Curves Γ', 'Isolines of v', 'Isolines u = 0.25']);
  expect(studio.history.scene.layers.flatMap((layer) => ('pins' in layer ? layer.pins : []))).toEqual([]);
});

test('a field covers the label colours, which come back when its layer goes', async () => {
  const studio = await studioWith(square());
  const labels = studio.history.scene.layers;
  await addFormula(studio, 'x');
  expect(studio.layerNames()).toEqual(['Field u', 'Curves Γ']);
  expect(studio.layer('mesh').colour).toBe('ink');
  deleteLayer(studio, studio.layer('scalar'));
  expect(studio.history.scene.layers).toEqual(labels);
});

test('a grey slice takes the first field that is shown', async () => {
  const studio = await studioWith(cube());
  expect(await studio.add('slice')).toMatchObject({ field: null, edges: 'ink' });
  await addFormula(studio, 'x');
  expect(studio.layer('slice')).toMatchObject({ field: 'u', colour: 'field', edges: 'none' });
});
