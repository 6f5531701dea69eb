import { expect, test } from 'vitest';
import { slice } from '../cut/slice.ts';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { largestError } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { distance, norm, pointAt, subtract } from '../model/vec3.ts';
import { gridMesh } from '../testing/meshes.ts';
import { type ArrowLengths, fullMagnitude } from './arrowLengths.ts';
import { type Arrows, arrows } from './arrows.ts';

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

function drawEvenly(
  mesh: Mesh,
  formula: string,
  lengths: ArrowLengths,
  plane: Plane | null = null,
  density = 1,
): Arrows {
  const selection = select(mesh, mesh.d);
  const where = plane ? slice(mesh, selection, plane, null) : selection;
  const even = { density, selection, plane };
  return arrows(mesh, where, evaluate(mesh, formula), { frequency: null, scale: 1, scalar: null, even, lengths });
}
const spans = (patch: Patch) => tails(patch).map((tail, i) => subtract(pointAt(patch.q, 2 * i + 1), tail));

test('with a density, arrows stand on a lattice whatever the cells, and show the vector there', () => {
  const patch = drawEvenly(mapMesh(hypercube({ cells: [3, 3] }), ['x^3', 'y']), '[y; -x]', 'proportional');
  const columns = [...new Set(tails(patch).map(([x]) => x))];
  expect([patch.count, columns.length]).toEqual([18 * 18, 18]);
  for (let i = 1; i < 18; i++) expect(columns[i] - columns[i - 1]).toBeCloseTo(320 ** -0.5, 12);
  const factor = norm(spans(patch)[0]) / norm(tails(patch)[0]);
  const exact = tails(patch).flatMap(([x, y]) => [factor * y, -factor * x, 0]);
  expect(largestError(spans(patch).flat(), exact)).toBeLessThan(1e-12);
  expect(drawEvenly(gridMesh(2, 2), '[1 0]', 'proportional', null, 2).count).toBe(36 * 36);
});

test('the lattice lies in an oblique slice, and a plane beside the mesh has none', () => {
  const patch = drawEvenly(gridMesh(3, 2), '[1 0 0]', 'capped', [1, 2, 3, -3]);
  expect(patch.count).toBeGreaterThan(150);
  for (const [x, y, z] of tails(patch)) expect(x + 2 * y + 3 * z).toBeCloseTo(3, 12);
  expect(drawEvenly(gridMesh(3, 2), '[1 0 0]', 'capped', [0, 0, 1, -5]).count).toBe(0);
});

test('a channel gets fewer and longer arrows, and a hair that a lattice would miss still gets some', () => {
  const channel = drawEvenly(mapMesh(hypercube({ cells: [40, 8] }), ['x', 'y/5']), '[1 0]', 'capped');
  expect(norm(spans(channel)[0])).toBeGreaterThan(1 / 30);
  const hair = drawEvenly(mapMesh(hypercube({ cells: [200, 1] }), ['x', 'x^2 + y/1e5']), '[1 0]', 'capped');
  expect(hair.count).toBeGreaterThan(20);
});

test('a peak is cut short and counted, while the other arrows stay in proportion', () => {
  const [mesh, peaked] = [gridMesh(2, 10), '[1 + y + 1000*(x < 0.15)*(y < 0.15); 0]'];
  const [capped, whole] = (['capped', 'proportional'] as const).map((each) => drawEvenly(mesh, peaked, each));
  const lengths = spans(capped).map(norm);
  const perUnit = (lengths.at(-1) ?? NaN) / (1 + (tails(capped).at(-1)?.[1] ?? NaN));
  const magnitudes = spans(whole).map(
    (span) => (norm(span) / norm(spans(whole)[whole.count - 1])) * (lengths[whole.count - 1] / perUnit),
  );
  const above = capped.capped?.above ?? NaN;
  expect(
    largestError(
      lengths,
      magnitudes.map((each) => perUnit * Math.min(each, above)),
    ),
  ).toBeLessThan(1e-9);
  expect(capped.capped?.count).toBe(magnitudes.filter((each) => each > above).length);
  expect(Math.min(...lengths) / Math.max(...lengths)).toBeGreaterThan(0.25);
  expect(whole.capped).toBeUndefined();
  for (const span of spans(drawEvenly(mesh, peaked, 'equal'))) expect(norm(span)).toBeCloseTo(0.9 / 18, 12);
});

test('a smooth field is not cut short, nor is round-off blown up', () => {
  expect(drawEvenly(gridMesh(2, 4), '[y; -x]', 'capped').capped).toBeUndefined();
  expect(fullMagnitude(Float64Array.of(...Array(50).fill(1e-17), 1, 2), 'capped')).toBe(2);
});
