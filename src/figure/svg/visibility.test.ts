import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Occluders, occluderOf } from './Occluders.ts';
import { areaOf, intervalOf, lengthOf, type Polygon, reversed, STRIDE, Z } from './polygon.ts';
import { type Fragment, visibleAreas, visibleIntervals } from './visibility.ts';

function polygonOf(...corners: number[][]): Polygon {
  const polygon = corners.flatMap((corner) => [...corner, 0, 1, 0, 0, 0]);
  return areaOf(polygon) < 0 ? reversed(polygon) : polygon;
}

/** A square of side 100 in 2n² triangles. */
function sheet(n: number, depth: (x: number) => number): Polygon[] {
  const at = (i: number, j: number): number[] => [(100 * i) / n, (100 * j) / n, depth((100 * i) / n)];
  return Array.from({ length: n * n }, (_, cell) => [cell % n, Math.floor(cell / n)]).flatMap(([i, j]) => [
    polygonOf(at(i, j), at(i + 1, j), at(i + 1, j + 1)),
    polygonOf(at(i, j), at(i + 1, j + 1), at(i, j + 1)),
  ]);
}

const screensOf = (faces: Polygon[], isOpaque: boolean): Occluders =>
  new Occluders(faces.map((face) => occluderOf(face, isOpaque)));
const partsOf = (face: Polygon, occluders: Occluders): Fragment[] => [...visibleAreas(face, occluders)].flat();
const areaIn = (fragments: Fragment[]): number =>
  fragments.reduce((sum, fragment) => sum + areaOf(fragment.polygon), 0);

test('two sheets that cross each show on their side of the crossing', () => {
  const level = sheet(1, () => 0);
  const sloping = sheet(23, (x) => x - 30);
  const occluders = screensOf([...level, ...sloping], true);
  expect(areaIn(level.flatMap((face) => partsOf(face, occluders)))).toBeCloseTo(3000, 2);
  expect(areaIn(sloping.flatMap((face) => partsOf(face, occluders)))).toBeCloseTo(7000, 2);
});

test('a face under a veil of many triangles stays in one piece', () => {
  const face = polygonOf([10, 10, 0], [60, 20, 0], [30, 70, 0]);
  const veil = sheet(7, () => 5);
  expect(partsOf(face, screensOf(veil, false))).toEqual([{ polygon: face, inFront: 1 }]);
});

test('a line behind the sides of triangles is behind exactly one of them', () => {
  const diagonal = [
    [-20, -20, 0],
    [90, 90, 0],
  ];
  const veil = sheet(5, () => 5);
  const intervals = visibleIntervals(polygonOf(...diagonal), screensOf(veil, false));
  expect(intervals.map(({ inFront, polygon }) => [inFront, lengthOf(polygon) / Math.SQRT2])).toEqual([
    [0, expect.closeTo(20, 2)],
    [1, expect.closeTo(90, 2)],
  ]);
});

/** How far inside a convex polygon a point is, as the least of the areas that it spans with each side. */
function insideness(polygon: Polygon, x: number, y: number): number {
  const corner = (i: number): number[] => polygon.slice((i * STRIDE) % polygon.length).slice(0, STRIDE);
  const point = [x, y, 0, 0, 0, 0, 0, 0];
  const sides = Array.from({ length: polygon.length / STRIDE }, (_, i) => [...corner(i), ...corner(i + 1), ...point]);
  return Math.min(...sides.map(areaOf));
}

/** By the obvious way, the depth of a triangle's plane at a point. */
function depthAt(triangle: Polygon, x: number, y: number): number {
  const weights = [0, STRIDE, 2 * STRIDE].map((at) => areaOf(triangle.with(at, x).with(at + 1, y)) / areaOf(triangle));
  return weights.reduce((sum, weight, i) => sum + weight * triangle[i * STRIDE + Z], 0);
}

const corner = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 3, maxLength: 3 });
const triangle = fc
  .tuple(corner, corner, corner)
  .map((corners) => polygonOf(...corners))
  .filter((polygon) => areaOf(polygon) > 200);
const crowd = fc.array(fc.record({ polygon: triangle, isOpaque: fc.boolean() }), { minLength: 1, maxLength: 12 });

/** The inFront over a point, as a list that is empty where it is hidden; null where that is too near to call. */
function slowVeils(faces: { polygon: Polygon; isOpaque: boolean }[], [x, y, z]: Polygon, give = 0): number[] | null {
  let isClose = false;
  const before = faces.filter(({ polygon }) => {
    const depth = depthAt(polygon, x, y);
    const slope = Math.max(Math.abs(depthAt(polygon, x + 1, y) - depth), Math.abs(depthAt(polygon, x, y + 1) - depth));
    const tests = [insideness(polygon, x, y) / 50, (depth - give * slope - z) / (1 + slope)];
    isClose ||= tests.some((each) => Math.abs(each) < 0.05);
    return tests.every((each) => each > 0);
  });
  return isClose ? null : before.some((face) => face.isOpaque) ? [] : [before.length];
}

test('the fragments of a face agree with a test of single points', () => {
  let checked = 0;
  fc.assert(
    fc.property(triangle, crowd, (face, others) => {
      const fragments = partsOf(
        face,
        new Occluders(others.map(({ polygon, isOpaque }) => occluderOf(polygon, isOpaque))),
      );
      for (let i = 1; i < 150; i++) {
        const [x, y] = [(i * 100 * Math.SQRT2) % 100, (i * 100 * Math.PI) % 100];
        const expected = insideness(face, x, y) > 0 && slowVeils(others, [x, y, depthAt(face, x, y)]);
        if (!expected) continue;
        expect(
          fragments.filter((fragment) => insideness(fragment.polygon, x, y) > 0).map((fragment) => fragment.inFront),
        ).toEqual(expected);
        checked++;
      }
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(checked).toBeGreaterThan(1000);
});

test('the intervals of a line agree with a test of single points', () => {
  let checked = 0;
  fc.assert(
    fc.property(corner, corner, crowd, (from, to, others) => {
      fc.pre(to[0] - from[0] > 5);
      const line = polygonOf(from, to);
      const occluders = new Occluders(others.map(({ polygon, isOpaque }) => occluderOf(polygon, isOpaque)));
      const intervals = visibleIntervals(line, occluders);
      for (let share = 0.013; share < 1; share += 0.047) {
        const point = intervalOf(line, share, 1);
        const expected = slowVeils(others, point, 1.5);
        if (!expected) continue;
        const found = intervals.filter(({ polygon }) => polygon[0] <= point[0] && point[0] < polygon[STRIDE]);
        expect(found.map((interval) => interval.inFront)).toEqual(expected);
        checked++;
      }
    }),
    { seed: 2, numRuns: 150 },
  );
  expect(checked).toBeGreaterThan(1000);
});
