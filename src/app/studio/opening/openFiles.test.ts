import { describe, expect, test } from 'vitest';
import { SQUARE } from '../../../mesh/elements/referenceCell.ts';
import { FIXTURES } from '../../../mesh/formats/testing/fixtures.ts';
import { triangleSet } from '../../../mesh/formats/testing/plainFiles.ts';
import { sampleOf } from '../../../mesh/formats/testing/samples.ts';
import { pvd, xmlVtk } from '../../../mesh/formats/testing/vtkFiles.ts';
import { boxOf, vtuText } from '../../../mesh/testing/elements.ts';
import { cube, mshFile, square, type TestFile } from '../../../mesh/testing/labelledFiles.ts';
import { gridMesh } from '../../../mesh/testing/meshes.ts';
import { retime } from '../../../scene/edits/time.ts';
import { DirectPort } from '../../../workers/DirectPort.ts';
import type { MeshPort } from '../../../workers/port.ts';
import { zoom } from '../actions/camera.ts';
import { edit } from '../actions/edit.ts';
import { chooseField } from '../actions/fields.ts';
import { recolourGroup } from '../actions/groups.ts';
import { goToStep } from '../actions/time.ts';
import { sceneFileFor, sourceOf, studioWith, type TestStudio, testStudio } from '../testing/studio.ts';
import { filesPlan } from './sources.ts';

const table = (name: string, head: string, rows: number, row: (index: number) => unknown): TestFile => ({
  name,
  bytes: [head, ...Array.from({ length: rows }, (_, i) => row(i))].join('\n'),
});
const labelsOf = (studio: TestStudio) => studio.scheduler.summary.groups.map(({ key }) => key);

test.each(Object.entries(FIXTURES))(
  '%s opens with its groups, and its first field on show',
  async (_, { files, groups, fields }) => {
    const studio = await studioWith(...files);
    expect(studio.scheduler.summary.groups).toMatchObject(
      groups.map((group) => ({ ...group, measure: expect.closeTo(group.measure, 12) })),
    );
    for (const [place, { name, min, max }] of fields.entries()) {
      if (place > 0) chooseField(studio, name);
      expect(await studio.rangeOf(name)).toEqual([min, max]);
    }
  },
);

test('a set opens file by file, with the missing one named', async () => {
  const [node, ele, ...rest] = triangleSet(sampleOf(2), 'plate.1');
  const studio = await studioWith(node);
  expect(studio.lastMessage()).toContain('plate.1.ele');
  await studio.drop(ele);
  expect(labelsOf(studio)).toEqual(['2:1', '2:2', '1:1']);
  await studio.drop(...rest);
  expect(labelsOf(studio)).toEqual(['2:1', '2:2', '1:10']);

  // One after another without waiting, and the elements first.
  await Promise.all(
    triangleSet(sampleOf(3), 'block')
      .toReversed()
      .map((file) => studio.drop(file)),
  );
  expect(labelsOf(studio)).toEqual(['3:1', '3:2', '2:10']);
});

test('field files join the mesh, even while it loads, and outlive its next version', async () => {
  const [mesh, solution] = FIXTURES['Medit with a solution'].files;
  const studio = testStudio();
  await Promise.all([studio.drop(mesh), studio.drop(solution)]);
  expect(await studio.rangeOf('u')).toEqual([0, 3]);
  await studio.drop(table('table.csv', 'p;q', 9, (i) => `${i},0;1`));
  expect(await studio.rangeOf('p')).toEqual([0, 8]);
  await studio.drop(table('table.csv', 'p;q', 9, (i) => `${10 * i};1`));
  expect([await studio.rangeOf('p'), studio.lastMessage()]).toEqual([[0, 80], 'New values of p, q.']);
  await studio.drop(mesh);
  expect([studio.fieldNames(), await studio.rangeOf('p')]).toEqual([
    ['u', 'p', 'q'],
    [0, 80],
  ]);
});

test("a field named like the mesh's own is kept beside it under its own file's name, however it comes", async () => {
  const mesh = square({ u: (x) => x }, 2);
  const files = [table('other.csv', 'w', 9, () => 1), table('exact.csv', 'u', 9, (i) => i)];
  const later = await studioWith(mesh);
  await later.drop(...files);
  for (const studio of [later, await studioWith(mesh, ...files)]) {
    expect([studio.fieldNames().sort(), studio.scheduler.summary.times.length > 1]).toEqual([
      ['u', 'u (exact.csv)', 'w'],
      false,
    ]);
  }
});

test('a bad file says why, and leaves the scene and its worker as they are', async () => {
  const studio = await studioWith(square({ u: (x) => x }, 2));
  const [before, { port }] = [await studio.shown(), studio.scheduler];
  const text = String(cube().bytes);
  const bad: [TestFile, RegExp][] = [
    [table('short.txt', '1.5', 6, () => 2.5), /short.txt.*\b7\b.*\b9 vertices/],
    [{ name: 'cut.msh', bytes: text.slice(0, 3000) }, /cut.msh/],
    [{ name: 'index.msh', bytes: text.replace(/\d+\n\$EndElements/, '999\n$EndElements') }, /index.msh.*999/],
    [{ name: 'square.msh', bytes: '' }, /square.msh is empty/],
    [{ name: 'lfs.vtu', bytes: 'version https://git-lfs.github.com/spec/v1\n' }, /lfs.vtu is a Git LFS pointer/],
    [{ name: 'model.geo', bytes: 'Point(1) = {0, 0, 0};' }, /model.geo is a Gmsh .geo script/],
    [{ name: 'cut.simesh', bytes: '{"format": "simesh-scene"' }, /cut.simesh is damaged/],
  ];
  for (const [file, cause] of bad) {
    await studio.drop(file);
    expect(studio.messages.state.shown.at(-1)).toMatchObject({ tone: 'error', text: expect.stringMatching(cause) });
  }
  expect(await studio.shown()).toBe(before);
  expect(port.isGone).toBe(false);
});

test('a load that is cancelled or overtaken leaves one worker', async () => {
  const ports: MeshPort[] = [];
  const studio = testStudio({ startWorker: () => ports[ports.push(new DirectPort()) - 1] });
  const load = (file: TestFile) => studio.loader.load(file.name, () => filesPlan([sourceOf(file)]));
  expect(await Promise.all([load(square()), load(cube())])).toEqual(['cancelled', 'opened']);
  const cancelled = load(square());
  studio.loader.cancel();
  expect([await cancelled, studio.loader.state.loading, studio.scheduler.summary.d]).toEqual(['cancelled', null, 3]);
  expect(ports.map(({ isGone }) => isGone)).toEqual([true, false, true]);
});

test('a .pvd asks for its steps, and opens on the first that is there', async () => {
  const studio = await studioWith({
    name: 'run.pvd',
    bytes: pvd([
      [0, 'early.vtu'],
      [0.25, 'late.vtu'],
    ]),
  });
  expect(studio.lastMessage()).toMatch(/early.vtu.*late.vtu/);
  await studio.drop({ name: 'late.vtu', bytes: xmlVtk(sampleOf(2, 4)) });
  expect([(await studio.shown()).caption, studio.layerNames()[0]]).toEqual([['t = 0.25'], 'Field u']);
  await studio.drop({ name: 'early.vtu', bytes: xmlVtk(sampleOf(2)) });
  goToStep(studio, 0);
  expect((await studio.shown()).summary).toMatchObject({ simplices: 8, missing: [] });
});

test('numbered files are steps in the order of their numbers, unless the user says that they are pieces', async () => {
  const studio = await studioWith(
    ...[10, 2, 5].map((step) => ({ ...square({ u: (x) => step * x }, 2), name: `u_${step}.msh` })),
  );
  expect([studio.scheduler.summary.times, await studio.rangeOf('u')]).toEqual([
    [2, 5, 10],
    [0, 10],
  ]);
  const vtu = boxOf(SQUARE, SQUARE.corners, 9, 2);
  await studio.drop(
    ...[9, 10].map((n) => ({ name: `run1.${n}.vtu`, bytes: vtuText(vtu, { onPoints: { u: (x) => n + x } }) })),
  );
  edit(studio, (scene, summary) => retime(scene, summary, { numbers: 'pieces' }));
  expect((await studio.shown()).summary).toMatchObject({ numbers: 'pieces', elements: 8 });
});

test('a newer version keeps layers, history and camera, and labels keep their colours when a new one comes first', async () => {
  const strips = (n: number) =>
    mshFile(
      'strips.msh',
      gridMesh(2, n, ([x]) => 4 - n + Math.floor(n * x)),
    );
  const studio = await studioWith(strips(2));
  recolourGroup(studio, studio.group('2:3')[0], '#123456');
  zoom(studio, 2);
  const { layers, cameras } = studio.history.scene;
  const [left] = (await studio.shown()).groupColours;
  await studio.drop(strips(3));
  expect(studio.history.state).toMatchObject({ scene: { layers, cameras }, past: [{}] });
  const colours = (await studio.shown()).groupColours;
  expect([colours[1], colours[2], new Set(colours).size]).toEqual([left, '#123456', 4]);
});

describe('a scene file', () => {
  const scene = sceneFileFor('cube.msh', { layers: [{ kind: 'scalar', name: 'Height', field: 'y' }] });

  test('is shown on the open mesh until its own is dropped', async () => {
    const studio = await studioWith(square());
    await studio.drop(scene);
    expect(studio.lastMessage()).toContain('shown on the open mesh, square.msh. It was saved for cube.msh');
    await studio.drop(cube(undefined, 2));
    expect([studio.layerNames(), studio.scheduler.summary.d]).toEqual([['Height'], 3]);
  });

  test('asks for its mesh and then for its values, and can do without those', async () => {
    const bytes = JSON.stringify({ ...JSON.parse(String(scene.bytes)), attached: [[{ name: 'heat.csv' }]] });
    for (const hasValues of [true, false]) {
      const studio = await studioWith({ ...scene, bytes });
      expect(studio.lastMessage()).toContain('figure.simesh needs its mesh, cube.msh.');
      await studio.drop(cube(undefined, 1));
      expect(studio.lastMessage()).toContain('needs the values in heat.csv.');
      if (hasValues) await studio.drop(table('heat.csv', 'heat', 8, (i) => i));
      else studio.messages.state.shown.at(-1)?.action?.run();
      await studio.settled();
      expect([studio.layerNames(), studio.fieldNames()]).toEqual([['Height'], hasValues ? ['heat'] : []]);
    }
  });

  test('takes a mesh of another name that is dropped with it', async () => {
    const studio = await studioWith(scene, square());
    expect([studio.layerNames(), studio.mesh().source]).toEqual([['Height'], { kind: 'files', names: ['square.msh'] }]);
  });
});
