import { expect, test } from 'vitest';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { largestError } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { pointAt } from '../model/vec3.ts';
import { gridMesh } from '../testing/meshes.ts';
import { type StreamlineOptions, type Streamlines, streamlines } from './streamlines.ts';

const box = (...cells: number[]): Mesh => hypercube({ cells, box: cells.map(() => [-1, 1]) });
const follow = (mesh: Mesh, formula: string, options: StreamlineOptions, labels?: number[]): Streamlines =>
  streamlines(mesh, select(mesh, mesh.d, labels), evaluate(mesh, formula), options);
const pointsOf = ({ q, nq }: Streamlines): Vec3[] => Array.from({ length: nq }, (_, vertex) => pointAt(q, vertex));
const worst = (lines: Streamlines, error: (...point: Vec3) => number): number =>
  Math.max(...pointsOf(lines).map((point) => Math.abs(error(...point))));
const from = (seed: Vec3): StreamlineOptions => ({ line: [seed, seed], count: 1 });

test('a rotation gives circles that close after one turn', () => {
  const circles = follow(box(8, 8), '[-y; x]', {
    line: [
      [0.2, 0, 0],
      [0.8, 0, 0],
    ],
    count: 4,
  });
  expect(circles.lines.map(({ closed }) => closed)).toEqual([true, true, true, true]);
  expect(
    largestError(
      circles.lines.map(({ length }) => length / (2 * Math.PI)),
      [0.2, 0.4, 0.6, 0.8],
    ),
  ).toBeLessThan(5e-4);
  expect(worst(circles, (x, y) => Math.sin(5 * Math.PI * Math.hypot(x, y)))).toBeLessThan(1e-5);
});

test('a spiral does not close, and ends in its sink and on the wall', () => {
  const spiral = follow(box(8, 8), '[-y - x/2; x - y/2]', from([0.5, 0, 0]));
  const points = pointsOf(spiral);
  expect(spiral.lines[0].closed).toBe(false);
  expect(Math.max(...points[0].map(Math.abs))).toBeCloseTo(1, 3);
  expect(Math.hypot(...points[points.length - 1])).toBeLessThan(1e-2);
});

test('a helix crosses a volume, and is a circle when held in a plane', () => {
  const mesh = box(5, 5, 5);
  const helix = follow(mesh, '[-y; x; 0.25]', { ...from([0.5, 0, 0]), scalar: evaluate(mesh, 'z') });
  expect(worst(helix, (x, y, z) => Math.hypot(x - Math.cos(4 * z) / 2, y - Math.sin(4 * z) / 2))).toBeLessThan(1e-5);
  expect(helix.lines[0].length).toBeCloseTo(8 * Math.hypot(0.5, 0.25), 2);
  expect(
    largestError(
      helix.values ?? [],
      pointsOf(helix).map(([, , z]) => z),
    ),
  ).toBeLessThan(1e-12);
  const flat = follow(mesh, '[-y; x; 0.25]', { plane: [0, 0, 2, -0.6], count: 20 });
  expect(worst(flat, (_x, _y, z) => z - 0.3)).toBeLessThan(1e-12);
  expect(flat.lines.filter(({ closed }) => closed).length).toBeGreaterThan(3);
  expect(follow(mesh, '[0; 0; 1]', { plane: [0, 0, 1, 0] }).count).toBe(0);
});

test('automatic seeds cover the chosen labels, and lines stay in them', () => {
  const lines = follow(
    gridMesh(2, 20, ([x]) => (x < 0.5 ? 1 : 2)),
    '[1; 0]',
    { count: 30 },
    [2],
  );
  expect(lines.lines.length).toBeGreaterThan(15);
  expect(lines.lines.length).toBeLessThanOrEqual(30);
  const heights = lines.lines.map(({ first }) => lines.q[3 * lines.vertices[2 * first] + 1]).sort((a, b) => a - b);
  expect(Math.min(...heights.slice(1).map((y, i) => y - heights[i]))).toBeGreaterThan(0.015);
  expect(Math.max(...lines.lines.map(({ length }) => Math.abs(length - 0.5)))).toBeLessThan(1e-3);
  expect(worst(lines, (_, y) => y - 0.5)).toBeGreaterThan(0.4);
});

test('a flat surface in space has streamlines, a curved one is refused', () => {
  const tilted = follow(mapMesh(box(4, 4), ['x', 'y', 'x']), '[1; 0; 0]', from([0, 0.1, 0]));
  expect(tilted.lines[0].length).toBeCloseTo(2 * Math.SQRT2, 3);
  expect(() => follow(mapMesh(box(4, 4), ['x', 'y', 'x^2']), '[1; 0; 0]', {})).toThrow(/curved/);
});
