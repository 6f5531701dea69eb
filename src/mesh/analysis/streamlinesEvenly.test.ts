import { expect, test } from 'vitest';
import { randomOf } from '../cut/testing/scenes.ts';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { distance, pointAt } from '../model/vec3.ts';
import { gridMesh } from '../testing/meshes.ts';
import { PointGrid } from './PointGrid.ts';
import { type StreamlineOptions, streamlines } from './streamlines.ts';

/** In the unit square and cube, at a density of 1. */
const FLAT_SPACING = 1 / 18;
const VOLUME_SPACING = 1 / 4.5;

function linesOf(mesh: Mesh, formula: string, options: StreamlineOptions = {}, labels?: number[]): Vec3[][] {
  const selection = select(mesh, mesh.d, labels);
  const { lines, q, vertices } = streamlines(mesh, selection, evaluate(mesh, formula), { density: 1, ...options });
  return lines.map(({ first, count }) =>
    Array.from({ length: count + 1 }, (_, i) => pointAt(q, vertices[2 * first] + i)),
  );
}

const nearest = (point: Vec3, others: readonly Vec3[]): number =>
  others.reduce((least, other) => Math.min(least, distance(point, other)), Infinity);

/** The least distance between two lines, and the farthest that any of the places is from all. */
function crowdingAndGap(lines: Vec3[][], places: Vec3[]): [number, number] {
  const between = lines.flatMap((line, index) => {
    const earlier = lines.slice(0, index).flat();
    return line.map((point) => nearest(point, earlier));
  });
  const all = lines.flat();
  return [Math.min(...between), Math.max(...places.map((place) => nearest(place, all)))];
}

test.each([0.5, 1, 2])(
  'a uniform flow has lines exactly one spacing apart at density %f, on a graded mesh',
  (density) => {
    const lines = linesOf(mapMesh(hypercube({ cells: [9, 9] }), ['x', 'y^3']), '[1; 0]', { density });
    const heights = lines.map(([[, y]]) => y).sort((a, b) => a - b);
    expect(heights).toHaveLength(18 * density);
    for (let i = 1; i < heights.length; i++)
      expect(heights[i] - heights[i - 1]).toBeCloseTo(FLAT_SPACING / density, 12);
  },
);

test('a vortex is nested circles that close', () => {
  const rings = linesOf(gridMesh(2, 6), '[0.5 - y; x - 0.5]').filter((line) => distance(line[0], [0.5, 0.5, 0]) < 0.49);
  expect(rings).toHaveLength(9);
  for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
});

test('two vortices little more than a spacing apart each get a ring', () => {
  // The stream function is a double well, with its bottoms at x = 0.51 and y = 0.48 ± 0.032.
  const lines = linesOf(gridMesh(2, 100), '[2000*(y - 0.48)*((y - 0.48)^2 - 0.032^2); 0.51 - x]');
  for (const y of [0.448, 0.512]) {
    const isRing = (line: Vec3[]): boolean =>
      distance(line[0], line[line.length - 1]) === 0 &&
      line.every((point) => distance(point, [0.51, y, 0]) < 0.3 * FLAT_SPACING);
    expect(lines.filter(isRing)).toHaveLength(1);
  }
});

test.each([1.015, 1.045])('no line runs along a wall at density %f', (density) => {
  const clearances = linesOf(gridMesh(2, 4), '[1; 0]', { density }).map(([[, y]]) => Math.min(y, 1 - y));
  expect(Math.min(...clearances)).toBeGreaterThan((0.2 * FLAT_SPACING) / density);
});

test('a slow spiral stops short of its own earlier lap', () => {
  for (const line of linesOf(gridMesh(2, 6), '[0.5 - y - (x - 0.5)/200; x - 0.5 - (y - 0.5)/200]')) {
    const radius = distance(line[0], [0.5, 0.5, 0]);
    const length = line.slice(1).reduce((sum, point, i) => sum + distance(point, line[i]), 0);
    expect(length).toBeLessThan(2.1 * Math.PI * radius + 2.5 * FLAT_SPACING);
  }
});

test.each([1, 2, 3])(
  'vortices, sinks and saddles neither crowd nor leave gaps, flat or on a slice (seed %i)',
  (seed) => {
    const random = randomOf(seed);
    const wave = (): string =>
      `sin(${3 + 4 * random()}*x + ${6 * random()}) * cos(${3 + 4 * random()}*y + ${6 * random()})`;
    const [u, v] = [wave(), wave()];
    for (const [lines, z] of [
      [linesOf(gridMesh(2, 12), `[${u}; ${v}]`), 0],
      [linesOf(gridMesh(3, 6), `[${u}; ${v}; 1]`, { plane: [0, 0, 2, -0.6] }), 0.3],
    ] as const) {
      const places = Array.from({ length: 300 }, (): Vec3 => [random(), random(), z]);
      const [crowding, gap] = crowdingAndGap(lines, places);
      expect(crowding / FLAT_SPACING).toBeGreaterThan(0.45);
      expect(gap / FLAT_SPACING).toBeLessThan(1.5);
    }
  },
);

test('helices fill a volume evenly', () => {
  const random = randomOf(4);
  const places = Array.from({ length: 300 }, (): Vec3 => [random(), random(), random()]);
  const [crowding, gap] = crowdingAndGap(linesOf(gridMesh(3, 4), '[0.5 - y; x - 0.5; 0.3]'), places);
  expect(crowding / VOLUME_SPACING).toBeGreaterThan(0.45);
  expect(gap / VOLUME_SPACING).toBeLessThan(1.5);
});

test('parts that do not touch are all filled, and nothing else is', () => {
  const thirds = gridMesh(2, 6, ([x]) => Math.ceil(3 * x));
  const xs = linesOf(thirds, '[0; 1]', {}, [1, 3]).map(([[x]]) => x);
  const counts = [1, 2, 3].map((third) => xs.filter((x) => Math.ceil(3 * x) === third).length);
  expect(counts.map((count) => count >= 7)).toEqual([true, false, true]);
  expect(counts[1]).toBe(0);
});

test('still fluid and a plane beside the mesh have no lines, and an absurd density is refused', () => {
  expect(linesOf(gridMesh(2, 2), '[0; 0]')).toEqual([]);
  expect(linesOf(gridMesh(3, 2), '[1; 0; 0]', { plane: [0, 0, 1, -5] })).toEqual([]);
  expect(() => linesOf(gridMesh(2, 2), '[1; 0]', { density: 1000 })).toThrow(/density/);
});

test('the grid finds what a search of all points finds (seed 5)', () => {
  const random = randomOf(5);
  const somewhere = (): Vec3 => [random() - 0.5, random() - 0.5, 1e6 + random()];
  const points = Array.from({ length: 200 }, somewhere);
  const grid = new PointGrid(0.1);
  for (const position of points) grid.add({ position });
  for (let i = 0; i < 500; i++) {
    const [place, reach] = [somewhere(), 0.2 * random()];
    expect(grid.hasNear(place, reach)).toBe(nearest(place, points) < reach);
  }
});
