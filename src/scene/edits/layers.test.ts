import { describe, expect, test } from 'vitest';
import type { Summary } from '../../workers/protocol.ts';
import { bareScene, carriedOver, firstScene } from '../firstScene.ts';
import { coverLabels, labelLayer, uncoverLabels } from '../labelLayers.ts';
import { addLayer, duplicateLayer } from './layers.ts';
import { FIELD, first, flat, sceneOf, solid, withFields } from './testing/scenes.ts';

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
