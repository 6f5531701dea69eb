import { expect, test } from 'vitest';
import { layerName, MODELS, modelOf, planesOf } from './models.ts';
import { sceneOf, solid } from './testing/scenes.ts';

test.each([
  ['Volumes Ω', { kind: 'mesh' }, false],
  ['Surfaces Γ 1:4', { kind: 'mesh', d: 2, labels: '1:4' }, false],
  ['Curves ∂Γ', { kind: 'mesh', d: 1 }, false],
  ['Mine', { kind: 'mesh', name: 'Mine' }, false],
  ['Field u', { kind: 'scalar', field: 'u' }, false],
  ['Field u on Ω 2', { kind: 'scalar', field: 'u', labels: '2' }, false],
  ['Field u on Γ', { kind: 'scalar', field: 'u', d: 2 }, false],
  ['Slice on P', { kind: 'slice', plane: 'P' }, true],
  ['Slice of u on P', { kind: 'slice', plane: 'P', field: 'u' }, true],
  ['Isolines of u', { kind: 'isolines', field: 'u' }, false],
  ['Isolines u = 1 2 on P', { kind: 'isolines', field: 'u', values: '1 2', plane: 'P' }, true],
  ['Isosurface of u', { kind: 'isosurface', of: 'u' }, true],
  ['Isosurface of u = 0', { kind: 'isosurface', of: 'u', value: 0 }, true],
  ['Arrows of v', { kind: 'vectors', vector: 'v' }, true],
  ['Arrows of v on Γ', { kind: 'vectors', vector: 'v', d: 2 }, false],
  ['Arrows of v on P', { kind: 'vectors', vector: 'v', d: 2, plane: 'P' }, true],
  ['Streamlines of v on P', { kind: 'streamlines', vector: 'v', plane: 'P' }, true],
  ['Plot of u, v over a line', { kind: 'profile', field: 'u', moreFields: ['v'] }, false],
  ['Integrals of u on P', { kind: 'measures', field: 'u', plane: 'P' }, false],
  ['Mesh check', { kind: 'check' }, true],
])(
  'the layer "%s" is so named, holds on to its plane, and knows whether it lies inside a solid',
  (name, settings, isInside) => {
    const scene = sceneOf([settings]);
    const [layer] = scene.layers;
    expect(layerName(layer, scene, solid)).toBe(name);
    expect(planesOf(layer)).toEqual('plane' in settings ? ['P'] : []);
    expect(modelOf(layer).isInside?.(layer, solid) ?? false).toBe(isInside);
  },
);

test('each mesh is offered only the layers that suit it', () => {
  const refused = (d: number, dim: number) =>
    Object.entries(MODELS).flatMap(([kind, model]) => (model.unavailable?.({ ...solid, d, dim }) ? kind : []));
  expect(refused(3, 3)).toEqual([]);
  expect(refused(2, 2)).toEqual(['slice', 'isosurface']);
  expect(refused(2, 3)).toEqual(['slice', 'isosurface', 'streamlines']);
  expect(refused(1, 1)).toEqual(['slice', 'isolines', 'isosurface', 'streamlines']);
});
