import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { interpolant } from '../fields/function.ts';
import { interpolate } from '../fields/interpolate.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { addScaled, subtract } from '../model/vec3.ts';
import { createLocator } from '../spatial/locate.ts';
import { gridMesh } from '../testing/meshes.ts';
import { profile } from './profile.ts';

const round = (x: number): number => Math.round(x * 1e7) / 1e7 + 0;

/** Each run as [x, value] pairs. */
function along(mesh: Mesh, formula: string, from: Vec3, to: Vec3, labels?: number[]): number[][][] {
  const { runs } = profile(mesh, select(mesh, mesh.d, labels), interpolant(mesh, evaluate(mesh, formula)), from, to);
  return runs.map((run) => run.map(({ position, values }) => [round(position[0]), round(values[0])]));
}

test.each<[string, Mesh, Vec3, Vec3]>([
  ['a 1D mesh', hypercube({ cells: [2] }), [-1, 7, 0], [2, 8, 0]],
  ['inner edges in 2D', gridMesh(2, 2), [-1, 0.5, 3], [2, 0.5, 4]],
  ['the boundary in 2D', gridMesh(2, 2), [0, 1, 0], [1, 1, 0]],
  ['the diagonal of a cube', gridMesh(3, 2), [-1, -1, -1], [2, 2, 2]],
  ['an outer edge of a cube', gridMesh(3, 2), [0, 0, 1], [1, 0, 1]],
  ['a slanted surface', mapMesh(gridMesh(2, 2), ['x', 'y', '0.3*x + 0.1*y']), [0, 0, 0], [1, 1, 0.4]],
  ['a mesh far away', mapMesh(gridMesh(2, 2), ['x', '1e7 + 0.1*y']), [0, 1e7, 0], [1, 1e7 + 0.1, 0]],
])('a line along %s counts each stretch once', (_, mesh, from, to) => {
  expect(along(mesh, 'x^2', from, to)).toEqual([
    [
      [0, 0],
      [0.5, 0.25],
      [1, 1],
    ],
  ]);
});

test('labels left out and missing values leave gaps, and cell data jumps', () => {
  const mesh = gridMesh(2, 4, ([x]) => (x > 0.25 && x < 0.75 ? 2 : 1));
  const ends = [
    [
      [0, 0],
      [0.25, 0.25],
    ],
    [
      [0.75, 0.75],
      [1, 1],
    ],
  ];
  expect(along(mesh, 'x', [0, 0, 0], [1, 0, 0], [1])).toEqual(ends);
  expect(along(mesh, 'x + 0/(x - 0.5)', [0, 0, 0], [1, 0, 0])).toEqual(ends);
  expect(along(gridMesh(2, 2), 'grad(x^2).x', [0, 0, 0], [1, 0, 0])).toEqual([
    [
      [0, 0.5],
      [0.5, 0.5],
      [0.5, 1.5],
      [1, 1.5],
    ],
  ]);
  expect(along(mesh, 'x', [2, 0, 0], [2, 1, 0])).toEqual([]);
  expect(along(mapMesh(mesh, ['x', 'y', 'x']), 'x', [0, 0.1, 0.5], [1, 0.1, 0.5])).toEqual([]);
});

test('between samples, the profile is the field itself', () => {
  const mesh = mapMesh(gridMesh(3, 5), ['x^2', 'y', 'sin(pi*z/2)']);
  const u = evaluate(mesh, 'sin(5*x*y) + z^2');
  const locate = createLocator(mesh, 3);
  const coordinate = fc.nat(20).map((i) => i / 20);
  const point = fc.tuple(coordinate, coordinate, coordinate);
  const exact = (from: Vec3, to: Vec3): void => {
    fc.pre(from.join() !== to.join());
    const { length, runs } = profile(mesh, select(mesh, 3), interpolant(mesh, u), from, to);
    expect(runs.map((run) => [round(run[0].distance), round(run[run.length - 1].distance - length)])).toEqual([[0, 0]]);
    runs[0].slice(1).forEach((after, i) => {
      const before = runs[0][i];
      expect(after.distance).toBeGreaterThan(before.distance);
      const middle = locate(addScaled(before.position, subtract(after.position, before.position), 0.5));
      const [value] = middle ? interpolate(mesh, u, 3, middle.simplex, middle.weights) : [NaN];
      expect((before.values[0] + after.values[0]) / 2).toBeCloseTo(value, 9);
    });
  };
  fc.assert(fc.property(point, point, exact), { seed: 3, numRuns: 150 });
});
