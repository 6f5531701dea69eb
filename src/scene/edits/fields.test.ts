import { describe, expect, test } from 'vitest';
import { freeFieldName, shownField, someScalar, someVector, vectorFields } from '../fieldChoice.ts';
import { firstField } from '../firstField.ts';
import { nameFault, removeField, setComponentOrder } from './fields.ts';
import { showField } from './showField.ts';
import { FIELD, field, flat, LINES, sceneOf, withFields, XY } from './testing/scenes.ts';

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
