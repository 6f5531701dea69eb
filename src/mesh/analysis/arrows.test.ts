import { expect, test } from 'vitest';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { largestError } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { select } from '../model/selection.ts';
import { distance, pointAt } from '../model/vec3.ts';
import { gridMesh } from '../testing/meshes.ts';
import { arrows } from './arrows.ts';

const draw = (mesh: Mesh, formula: string, frequency: number | null, labels?: number[]): Patch =>
  arrows(mesh, select(mesh, mesh.d, labels), evaluate(mesh, formula), {
    frequency,
    scale: 1,
    scalar: evaluate(mesh, 'x'),
  });
const tails = (patch: Patch) => Array.from({ length: patch.count }, (_, i) => pointAt(patch.q, 2 * i));

test('arrows follow the field, the longest nearly as long as their spacing', () => {
  const patch = draw(gridMesh(2, 4), '[y; -x]', 1);
  expect(patch.count).toBe(24);
  const factor = (0.9 * 0.2) / Math.SQRT2;
  const exact = tails(patch).flatMap(([x, y]) => [x, y, 0, x + factor * y, y - factor * x, 0]);
  expect(largestError(patch.q, exact)).toBeLessThan(1e-14);
  expect([...(patch.values ?? [])]).toEqual(tails(patch).flatMap(([x]) => [x, x]));
});

test('frequency, labels and cell data choose the places', () => {
  const mesh = gridMesh(2, 4, ([x]) => (x < 0.5 ? 1 : 2));
  expect(draw(mesh, '[1 0]', 3).count).toBe(9);
  expect(draw(mesh, '[1 0]', 1, [2]).count).toBe(15);
  expect(draw(mesh, '[1 0]', null, [9]).count).toBe(0);
  expect(tails(draw(mesh, 'grad(x)', 1))[0]).toEqual([1 / 6, 1 / 12, 0]);
  expect(() => draw(mesh, 'x', 1)).toThrow(/not a scalar/);
});

test('a patch gives one arrow per place, however often it repeats a vertex', () => {
  const mesh = gridMesh(2, 1);
  const q = Float64Array.from([...mesh.cells[2].vertices].flatMap((vertex) => pointAt(mesh.q, vertex)));
  const [vertices, parent] = [Uint32Array.of(0, 1, 2, 3, 4, 5), Uint32Array.of(0, 1)];
  const patch = { d: 2, count: 2, nq: 6, q, vertices, values: null, parentDimension: 2, parent, edges: null };
  expect(arrows(mesh, patch, evaluate(mesh, '[1 0]'), { frequency: 1, scale: 1, scalar: null }).count).toBe(4);
});

test('the automatic choice is even on a graded mesh', () => {
  const patch = draw(mapMesh(hypercube({ cells: [300, 300] }), ['x^3', 'y']), '[1 0]', null);
  expect(patch.count).toBeGreaterThan(1000);
  expect(patch.count).toBeLessThanOrEqual(1500);
  expect(tails(patch).filter(([x]) => x < 0.5).length / patch.count).toBeCloseTo(0.5, 1);
  expect(distance(pointAt(patch.q, 0), pointAt(patch.q, 1))).toBeCloseTo(0.9 / Math.sqrt(patch.count), 10);
});
