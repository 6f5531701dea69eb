import { describe, expect, test } from 'vitest';
import { planeAcross } from '../../app/studio/testing/showing.ts';
import { studioWith } from '../../app/studio/testing/studio.ts';
import { cube, square } from '../../mesh/testing/labelledFiles.ts';
import type { FieldSummary, GroupSummary, Summary } from '../../workers/protocol.ts';
import type { Reading } from '../../workers/reading.ts';
import { freeFieldName, shownField, someScalar, someVector, vectorFields } from '../fieldChoice.ts';
import { collect, fromBase64 } from '../file/bytes.ts';
import { linkTextOf, sceneInLink } from '../file/linkText.ts';
import { readScene, separateScenes } from '../file/readScene.ts';
import { parseSceneFile, sceneText } from '../file/sceneFile.ts';
import { firstField } from '../firstField.ts';
import { bareScene, carriedOver, firstScene } from '../firstScene.ts';
import { defaultGroupColour, isWithoutLabel } from '../groupColours.ts';
import { coverLabels, labelLayer, uncoverLabels } from '../labelLayers.ts';
import { measureText, probeRows } from '../readingText.ts';
import { type LayerOf, type Scene, sceneSchema } from '../schema.ts';
import { namesInUrls, sourceName } from '../sourceName.ts';
import { cutsAll, isCutAway, shareCut } from './cuts.ts';
import { nameFault, removeField, setComponentOrder } from './fields.ts';
import { areShownAlone, hideFacesWithCells, showAlone, unusedDimensions } from './groups.ts';
import { addLayer, duplicateLayer } from './layers.ts';
import { addLevelThrough, pinIsoline, pinProbe, unpin } from './pins.ts';
import { placeLayer, setRaised, updateSolid } from './placing.ts';
import { showField } from './showField.ts';

const flat = (await studioWith(square({ u: (x) => x }, 2))).scheduler.summary;
const solid = (await studioWith(cube({ u: (x) => x }, 2))).scheduler.summary;
const sceneOf = (...layers: object[]) =>
  sceneSchema.parse({
    meshes: [{ source: { kind: 'files', names: ['m'] } }],
    planes: [planeAcross(2, 0.25)],
    layers: layers.map((layer, index) => ({ id: `${index}`, ...layer })),
  });
const first = <Kind extends 'mesh' | 'scalar' | 'isolines' = 'scalar'>(scene: Scene) =>
  scene.layers[0] as LayerOf<Kind>;
const field = (name: string, change: Partial<FieldSummary> = {}) => ({ ...flat.fields[0], name, ...change });
const withFields = (...fields: FieldSummary[]): Summary => ({ ...flat, fields });
const XY = { components: ['x', 'y'] };
const FIELD = { kind: 'scalar', field: 'u' };
const LINES = { kind: 'isolines', field: 'u' };

describe('placing', () => {
  test('a list of labels survives a move only within its dimension', () => {
    const scene = sceneOf({ ...LINES, labels: '2' });
    placeLayer(scene, solid, first(scene), { plane: 'P' });
    expect(first(scene)).toMatchObject({ labels: '2', plane: 'P', d: null });
    placeLayer(scene, solid, first(scene), { d: 2 });
    expect([first(scene), scene.planes]).toMatchObject([{ labels: '', plane: null, d: 2 }, []]);
  });

  test('a raised surface takes only its own isolines, hides the outline and brings the axes', () => {
    const scene = sceneOf(FIELD, LINES, { ...LINES, field: 'w' }, labelLayer(1), { kind: 'mesh', d: 1 });
    setRaised(scene, flat, first(scene), true);
    expect(scene.layers).toMatchObject([
      { raised: true },
      { raised: true },
      { raised: false },
      { visible: false },
      { visible: true },
    ]);
    expect(scene.views[0].axes).toBe(true);
    setRaised(scene, flat, first(scene), false);
    expect(scene.layers[3].visible).toBe(true);
  });

  test.each([
    [false, 'field'],
    [true, '#ffffff'],
  ])('white isolines that rise where a surface is raised: %s are painted %s', (raised, colour) => {
    const scene = sceneOf({ ...LINES, colour: '#ffffff' }, { ...FIELD, raised });
    setRaised(scene, flat, first(scene), true);
    expect(first(scene).colour).toBe(colour);
  });

  test('the layers of one solid explode together, and change their cut together only if they share it', () => {
    const cut = { cutPlanes: ['P'] };
    const scene = sceneOf({ ...labelLayer(3), ...cut }, { ...labelLayer(2), ...cut }, labelLayer(1), {
      kind: 'mesh',
      ...cut,
    });
    updateSolid(scene, first(scene), { explode: 1 });
    updateSolid(scene, first(scene), { clip: 'smooth' });
    expect(scene.layers).toMatchObject([
      { explode: 1, clip: 'smooth' },
      { explode: 1, clip: 'smooth' },
      { explode: 1, clip: 'cells' },
      { explode: 0, clip: 'cells' },
    ]);
  });

  test('a shared cut brings its kind to uncut layers, and counts as cut away only on show', () => {
    const scene = sceneOf({ kind: 'mesh', cutPlanes: ['P'], clip: 'smooth', visible: false }, FIELD, {
      ...FIELD,
      cutPlanes: ['Q'],
    });
    expect([cutsAll(scene, 'P'), isCutAway(scene, 'P')]).toEqual([false, false]);
    shareCut(scene, first(scene), 'P', true);
    expect(scene.layers).toMatchObject([
      { cutPlanes: ['P'] },
      { clip: 'smooth' },
      { clip: 'cells', cutPlanes: ['Q', 'P'] },
    ]);
    expect([cutsAll(scene, 'P'), isCutAway(scene, 'P')]).toEqual([true, true]);
  });
});

describe('pins', () => {
  test('a level has one pin, which moves, and is taken away by its value', () => {
    const scene = sceneOf(LINES);
    for (const [value, x] of [
      [1, 0],
      [2, 0],
      [1, 5],
    ])
      pinIsoline(first(scene), value, [x, 0, 0]);
    unpin(scene, '0', 2);
    expect(first<'isolines'>(scene).pins).toEqual([{ value: 1, near: [5, 0, 0] }]);
  });

  test('probes gather in one layer, which shows again, and are taken away by their place in it', () => {
    const scene = sceneOf({ kind: 'probes', visible: false });
    for (const x of [1, 2, 3]) pinProbe(scene, { at: [x, 0, 0], d: 2 });
    unpin(scene, '0', 1);
    expect(scene.layers).toMatchObject([{ visible: true, points: [{ at: [1, 0, 0] }, { at: [3, 0, 0] }] }]);
  });

  test.each([{ visible: false }, { field: 'w' }, { labels: '' }, { raised: false }])(
    'a clicked level does not join isolines with %j',
    (other) => {
      const place = { labels: '2', raised: true };
      const scene = sceneOf({ ...FIELD, ...place }, { ...LINES, ...place, ...other });
      addLevelThrough(scene, first(scene), 4, [0, 0, 0]);
      expect(scene.layers[2]).toMatchObject({ ...LINES, ...place, count: 0, extra: [4] });
    },
  );
});

describe('new layers', () => {
  test('isolines go to a slice before a solid, and to one that has none yet', () => {
    const slice = { kind: 'slice', plane: 'P' };
    const scene = sceneOf({ ...slice, field: 'a' }, { ...slice, field: 'b' }, FIELD);
    expect([1, 2].map(() => addLayer(scene, solid, 'isolines'))).toMatchObject([
      { field: 'b', plane: 'P', colour: 'contrast', round: true },
      { field: 'a' },
    ]);
    expect(addLayer(sceneOf(), solid, 'isolines')).toMatchObject({ field: 'u', colour: 'field', plane: null });
  });

  test('arrows alone in a volume are coloured by their length, and are white on a slice', () => {
    const scene = sceneOf({ kind: 'slice', plane: 'P' });
    expect(addLayer(scene, solid, 'vectors')).toMatchObject({ field: 'V', colour: 'field', lengths: 'capped' });
    expect(addLayer(scene, solid, 'vectors', scene.layers[0])).toMatchObject({
      plane: 'P',
      field: null,
      colour: '#ffffff',
    });
  });

  test('a copy of a named layer says so, and a field on a line is a graph', () => {
    const scene = sceneOf({ ...FIELD, name: 'Heat' });
    expect(duplicateLayer(scene, first(scene)).name).toBe('Heat copy');
    expect(addLayer(scene, { ...flat, dim: 1 }, 'scalar')).toMatchObject({ raised: true });
  });

  test('a field turns boundary curves to ink and hides other labels, but leaves chosen ones', () => {
    const scene = sceneOf(labelLayer(2), labelLayer(1), { kind: 'mesh', labels: '1', visible: true });
    coverLabels(scene, flat);
    expect(scene.layers).toMatchObject([
      { visible: false },
      { visible: true, colour: 'ink' },
      { visible: true, colour: 'label' },
    ]);
    uncoverLabels(scene);
    expect(first(scene).visible).toBe(false);
    scene.layers.pop();
    uncoverLabels(scene);
    expect(scene.layers).toMatchObject([{ visible: true }, { colour: 'label', lineWidth: 2.5 }]);
  });

  test('a first scene looks down on a flat mesh, and hides the skin of a solid', () => {
    const opened = (summary: Summary) => firstScene(bareScene({ kind: 'files', names: ['m'] }), summary);
    expect(opened(flat)).toMatchObject({
      cameras: [{ elevation: 90, orthographic: true }],
      views: [{ axes: false, smooth: true }],
      meshes: [{ hidden: [] }],
    });
    expect(opened(solid)).toMatchObject({ cameras: [{ elevation: 30 }], meshes: [{ hidden: ['2:1'] }] });
    expect(opened({ ...flat, dim: 1 }).views[0].axes).toBe(true);
  });

  test('a new version of a mesh shows a field only if it is its first', () => {
    expect(carriedOver(sceneOf(), withFields(), flat).layers).toMatchObject([FIELD]);
    expect(carriedOver(sceneOf(), flat, flat).layers).toEqual([]);
  });
});

describe('fields', () => {
  test('the first field varies, works and is no bookkeeping', () => {
    const constant = field('constant', { range: { min: 1, max: 1, minPositive: 1 } });
    const dull = [
      field('vtkGhostType'),
      field('Normals'),
      field('cell_id'),
      field('broken', { error: 'no' }),
      constant,
    ];
    expect(firstField(withFields(...dull, field('p')))?.name).toBe('p');
    expect(firstField(withFields(...dull))?.name).toBe('constant');
  });

  test('the shown field is that of the current layer or the topmost, never of a hidden one or a check', () => {
    const scene = sceneOf(
      FIELD,
      { ...FIELD, field: 'top' },
      { ...FIELD, field: 'hidden', visible: false },
      { kind: 'check' },
    );
    expect(scene.layers.map((layer) => shownField(scene, layer))).toEqual(['u', 'top', 'top', 'top']);
  });

  test('vectors have two or three components that are no tensor, with normals last', () => {
    const summary = withFields(
      field('Normals', XY),
      field('s', { components: ['XX', 'YY', 'XY'] }),
      field('q', { components: [...'abcd'] }),
      field('v', XY),
      field('u'),
    );
    expect(vectorFields(summary)).toEqual(['v', 'Normals']);
    expect([sceneOf(), sceneOf({ ...FIELD, field: 'Normals' })].map((scene) => someVector(scene, summary))).toEqual([
      'v',
      'Normals',
    ]);
  });

  test('a mesh that lacks a field gets a formula under a free name', () => {
    const [bare, painted] = [sceneOf(), sceneOf(FIELD)];
    someScalar(bare, withFields());
    someVector(bare, withFields());
    someVector(painted, flat);
    expect(bare.meshes[0].fields).toEqual([
      { name: 'u', formula: 'x + y' },
      { name: 'V', formula: '[-y; x]' },
    ]);
    expect(painted.meshes[0].fields).toEqual([{ name: 'V', formula: 'grad(u)' }]);
    expect(freeFieldName(bare, withFields(field('v'), field('w'), field('u1')))).toBe('u2');
  });

  test('a name is a word that means nothing yet', () => {
    expect(['1a', 'a b', 'x', 't', 'x12', 'pi', 'u', 'é_2', 'xy'].filter((name) => !nameFault(name, flat))).toEqual([
      'é_2',
      'xy',
    ]);
  });

  test('another field takes the pins from isolines, and leaves alone what is hidden or tied to its own', () => {
    const scene = sceneOf(
      FIELD,
      { ...LINES, pins: [{ value: 1, near: [0, 0, 0] }] },
      { ...LINES, extra: [1] },
      { kind: 'vectors', vector: 'u', field: 'u' },
      { ...FIELD, visible: false },
    );
    showField(scene, flat, 'w');
    expect(scene.layers).toMatchObject([
      { field: 'w' },
      { field: 'w', pins: [] },
      { field: 'u' },
      { field: 'u' },
      { field: 'u' },
    ]);
    expect(scene.scales).toEqual([]);
    showField(scene, { ...flat, times: [0, 1] }, 'w');
    expect(scene.scales).toMatchObject([{ allSteps: true }]);
  });

  test('a deleted formula takes its warp along, and a tensor has one order of components', () => {
    const scene = sceneOf();
    scene.meshes[0].warp = { field: '2*V', scale: 1, inCaption: false };
    removeField(scene, 'W');
    expect(scene.meshes[0].warp).not.toBeNull();
    removeField(scene, 'V');
    expect(scene.meshes[0].warp).toBeNull();
    for (const [name, order] of ['sa', 'tb', 'sc']) setComponentOrder(scene, name, [order]);
    expect(scene.meshes[0].componentOrders).toEqual([
      { field: 't', names: ['b'] },
      { field: 's', names: ['c'] },
    ]);
  });
});

describe('groups', () => {
  test('a dimension is in use by visible layers, and a slice uses the volumes', () => {
    const scene = sceneOf({ ...LINES, d: 2, plane: 'P' }, labelLayer(1), { ...labelLayer(0), visible: false });
    expect(unusedDimensions(scene, solid)).toEqual([0, 2]);
  });

  test('a group shown alone wakes the layer of its dimension', () => {
    const scene = sceneOf({ ...labelLayer(1), visible: false });
    showAlone(scene, flat, [flat.groups[2]]);
    expect([scene.layers, scene.meshes[0].hidden]).toMatchObject([[{ visible: true }], ['2:1', '2:2']]);
    expect([[flat.groups[2]], flat.groups.slice(1)].map((groups) => areShownAlone(scene, flat, groups))).toEqual([
      true,
      false,
    ]);
  });

  test('a boundary goes with the last of its cells and returns with the first, unless it starts hidden', () => {
    const after = (summary: Summary, before: string[], hidden: string[]) => {
      const scene = sceneOf();
      scene.meshes[0].hidden = hidden;
      hideFacesWithCells(
        scene,
        summary,
        before,
        new Map([[summary.groups[2].key, summary.groups.slice(0, 2).map(({ key }) => key)]]),
      );
      return scene.meshes[0].hidden;
    };
    expect(after(flat, [], ['2:1'])).toEqual(['2:1']);
    expect(after(flat, ['2:1'], ['2:1', '2:2'])).toContain('1:1');
    expect(after(flat, ['2:1', '2:2', '1:1'], ['2:1', '1:1'])).toEqual(['2:1']);
    expect(after(solid, ['3:1', '3:2', '2:1'], ['3:1', '2:1'])).toEqual(['3:1', '2:1']);
  });

  test('a nameless face label 0 counts as none only beside a real one, and many labels still differ in colour', () => {
    const face = (change: Partial<GroupSummary>) => ({
      ...flat.groups[2],
      name: '',
      label: 0,
      derived: false,
      ...change,
    });
    const beside = (group: GroupSummary, other: GroupSummary) =>
      isWithoutLabel(group, { ...flat, groups: [group, other] });
    expect(beside(face({}), face({ label: 1 }))).toBe(true);
    expect([
      beside(face({ name: 'wall' }), face({ label: 1 })),
      beside(face({}), face({ label: 1, derived: true })),
      beside(face({ d: 2 }), face({ d: 2, label: 1 })),
    ]).toEqual([false, false, false]);
    expect(new Set(Array.from({ length: 60 }, (_, index) => defaultGroupColour(index))).size).toBe(60);
  });
});

describe('texts and files', () => {
  test('a reading lists its place, its element and its fields, and shortens a long list of vertices', () => {
    const reading: Reading = {
      position: [0.5, 1e-17, 0],
      d: 2,
      cellCentre: [0, 0, 0],
      groups: [0, 1],
      elementId: null,
      vertexIds: Array.from({ length: 11 }, (_, i) => i),
      nearestVertexId: 7,
      fields: [
        { name: 'u', values: [1 / 3] },
        { name: 'v', values: [1 / 3, 2] },
      ],
    };
    expect(Object.fromEntries(probeRows(reading, flat))).toEqual({
      Point: '(0.5, 0)',
      Label: 'Ω1 left, Ω2 right',
      Element: 'not in the file',
      Vertices: '0, 1, 2, 3, 4, 5, 6, 7 and 3 more',
      'Nearest vertex': '7',
      u: '0.333333',
      v: '(0.3333, 2)',
    });
    expect(measureText(Math.PI, flat)).toBe('3.14159');
    expect(measureText(Math.PI, { ...flat, order: 2 }).length).toBeLessThan(7);
  });

  test('a source is named by its files, with folders only where they are needed', () => {
    expect(namesInUrls(['a/my%20u.vtu?x=1/2', 'a/%.vtu#top'])).toEqual(['my u.vtu', '%.vtu']);
    expect(namesInUrls(['r/0/u.vtu', 'r/1/u.vtu'])).toEqual(['0/u.vtu', '1/u.vtu']);
    expect(['abc', 'abcd'].map((names) => sourceName({ kind: 'files', names: [...names] }))).toEqual([
      'a, b, c',
      'a and 3 more',
    ]);
    expect(sourceName({ kind: 'hypercube', cells: [2, 3] })).toBe('Hypercube 2×3');
  });

  test('a scene comes back from a link, and from a file in UTF-16 under any name', async () => {
    const scene = sceneOf(FIELD, LINES);
    const link = await linkTextOf(scene);
    expect([link, await sceneInLink(link)]).toEqual([expect.stringMatching(/^[\w-]+$/), scene]);
    await expect(sceneInLink(link.slice(0, 40))).rejects.toThrow('cut short');
    const file = { name: 'a.json', data: Buffer.from(`\ufeff${sceneText(scene, [[{ name: 'u.sol' }]])}`, 'utf16le') };
    const other = { name: 'b.json', data: Buffer.from('{}') };
    expect(await separateScenes([other, file])).toEqual({ scenes: [file], others: [other] });
    expect(await readScene(file)).toMatchObject({ scene, attached: [[{ name: 'u.sol' }]] });
  });

  test.each([
    ['two layers have the id', (scene: Scene) => scene.layers.push(scene.layers[0])],
    ['two planes have the id', (scene: Scene) => scene.planes.push(scene.planes[0])],
    ['uses the plane "P"', (scene: Scene) => scene.planes.pop()],
    ['uses the mesh "other"', (scene: Scene) => Object.assign(scene.layers[0], { mesh: 'other' })],
    ['uses the camera', (scene: Scene) => Object.assign(scene.cameras[0], { id: 'other' })],
    ['normal cannot be zero', (scene: Scene) => scene.planes[0].normal.fill(0)],
  ])('a scene file is refused with "%s"', (words, damage) => {
    const scene = sceneOf({ kind: 'mesh', cutPlanes: ['P'] });
    damage(scene);
    expect(() => parseSceneFile('f', sceneText(scene))).toThrow(words);
  });

  test('bytes are decoded across chunks, and collected up to a limit', async () => {
    const text = 'abcde'.repeat(200_000);
    expect((await (await fromBase64(btoa(text))).text()) === text).toBe(true);
    const sizes = [4, 3].map(async (limit) => (await collect(new Blob(['abcd']).stream(), limit))?.size);
    expect(await Promise.all(sizes)).toEqual([4, undefined]);
  });
});
