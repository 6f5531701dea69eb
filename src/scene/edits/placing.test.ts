import { describe, expect, test } from 'vitest';
import { labelLayer } from '../labelLayers.ts';
import { cutsAll, isCutAway, shareCut } from './cuts.ts';
import { placeLayer, setRaised, updateSolid } from './placing.ts';
import { FIELD, first, flat, LINES, sceneOf, solid } from './testing/scenes.ts';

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
