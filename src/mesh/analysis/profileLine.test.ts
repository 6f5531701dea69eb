import { expect, test } from 'vitest';
import { compileFormula } from '../formula/evaluate.ts';
import type { Mesh } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { profile } from './profile.ts';
import { lineThroughData } from './profileLine.ts';

/** The cells of a 10 × 10 grid on the unit square whose centres are kept, with their vertices moved. */
function carved(isKept: (x: number, y: number) => boolean, move = (x: number, y: number): number[] => [x, y]): Mesh {
  const points = Array.from({ length: 121 }, (_, v) => move((v % 11) / 10, Math.floor(v / 11) / 10));
  const cells = Array.from({ length: 100 }, (_, cell) => [cell % 10, Math.floor(cell / 10)])
    .filter(([i, j]) => isKept((i + 0.5) / 10, (j + 0.5) / 10))
    .map(([i, j]) => i + 11 * j)
    .flatMap((v) => [{ vertices: [v, v + 1, v + 12] }, { vertices: [v, v + 12, v + 11] }]);
  return meshOf(points[0].length, points, cells);
}

const lineFor = (mesh: Mesh, formula: string) => lineThroughData(mesh, compileFormula(mesh, formula));
const all = () => true;

test.each([
  ['a constant', '1', '0,0.5,0,1,0.5,0'],
  ['a field that varies only upwards', 'y', '0.5,0,0,0.5,1,0'],
  ['a peak away from the middle', 'exp(-400*((x-0.2)^2+(y-0.8)^2))', '0,0.8,0,1,0.8,0'],
  ['a field with no values', 'sqrt(-1-x)', '0,0,0,1,1,0'],
])('the line on a square for %s', (_, formula, ends) => {
  expect(String(lineFor(gridMesh(2, 10), formula))).toBe(ends);
});

test.each<[string, Mesh, number]>([
  ['an L', carved((x, y) => x < 0.2 || y < 0.2), 1],
  ['a frame', carved((x, y) => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 0.4), 1],
  ['a thin arc', carved(all, (r, a) => [(9 + r) * Math.cos(2 * a), (9 + r) * Math.sin(2 * a)]), 2],
  ['a slanted plate', carved(all, (x, y) => [x, y, x + 2 * y]), 1],
  ['a dome', carved(all, (x, y) => [x, y, -(x ** 2) - y ** 2]), 0.05],
  [
    'an L far from the origin',
    carved(
      (x, y) => x > 0.8 || y > 0.8,
      (x, y) => [512345 + x, 5123456 + y],
    ),
    0.99,
  ],
])('on %s, the line starts and ends in the mesh and stays in it', (_, mesh, leastInside) => {
  const { runs, length } = profile(mesh, select(mesh, 2), compileFormula(mesh, 'x'), ...lineFor(mesh, 'x'));
  expect([runs[0][0].distance, runs.flat().at(-1)?.distance]).toEqual([
    expect.closeTo(0, 7),
    expect.closeTo(length, 7),
  ]);
  const inside = runs.reduce((sum, run) => sum + run[run.length - 1].distance - run[0].distance, 0);
  expect(inside).toBeGreaterThan(leastInside - 1e-9);
});
