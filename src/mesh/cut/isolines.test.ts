import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Values } from '../model/field.ts';
import { levelMeasures } from '../model/measure.ts';
import type { Vec3 } from '../model/mesh.ts';
import type { LevelPatch } from '../model/patch.ts';
import { select } from '../model/selection.ts';
import { distance, pointAt } from '../model/vec3.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { isolines } from './isolines.ts';
import { evenLevels } from './levels.ts';
import { joinPolylines } from './polylines.ts';
import { slice } from './slice.ts';
import { anyLabels, anyMesh, atCorners, RUNS, randomOf } from './testing/scenes.ts';
import { pointsOf, slowLevelSet, valueError } from './testing/slow.ts';

type Formula = (...point: Vec3) => number;

const square = gridMesh(2, 10);
const onSquare = (scalar: Values, levels: number[]): LevelPatch =>
  isolines(cellPatch(square, select(square, 2), scalar), levels);
const linesOf = (formula: Formula, levels: number[]): LevelPatch => onSquare(sample(square, formula), levels);

describe('isolines', () => {
  it.each<[string, Formula, number, number, number]>([
    ['between vertices', (x) => x, 0.37, 1, 20],
    ['along inner edges', (x) => x, 0.1 + 0.2, 1, 10],
    ['along the boundary', (x) => x, 1, 1, 10],
    ['along diagonals', (x, y) => x - y, 0, Math.SQRT2, 10],
    ['through vertices, up to rounding', (x, y) => x + y - 0.7, 0, 0.7 * Math.SQRT2, 14],
    ['along a valley', (x) => Math.abs(x - 0.5), 0, 1, 10],
    ['along a boundary that is zero up to rounding', (x) => Math.sin(Math.PI * x), 0, 2, 20],
    ['around a region at the level', (x) => Math.max(0.5, x), 0.5, 1, 10],
    ['of a constant', () => 2, 2, 0, 0],
    ['at one vertex', (x, y) => Math.hypot(x - 0.5, y - 0.5), 0, 0, 0],
    ['of a tail that never reaches zero', (x) => Math.exp(-200 * x * x), 0, 0, 0],
    ['at a level far below the largest value', (x) => 10 ** (-30 * x), 2e-20, 1, 20],
    ['beside a huge outlier', (x) => (x === 1 ? 1e30 : x - 0.35), 0, 1, 20],
    ['beside missing data', (x, y) => (y > 0.55 ? Number.NaN : x), 0.37, 0.5, 10],
  ])('%s', (_, formula, level, length, count) => {
    const corners = atCorners(square, (point) => formula(...point));
    const negated = linesOf((...point) => -formula(...point), [-level]);
    for (const lines of [linesOf(formula, [level]), onSquare(corners, [level]), negated]) {
      expect(levelMeasures(lines)[0]).toBeCloseTo(length, 12);
      expect(lines.count).toBe(count);
    }
  });

  it('takes levels in any order, repeated or out of range', () => {
    const lines = linesOf((x, y) => x + y, [1.5, 0.25, Number.NaN, 1.5, 7, 1]);
    const expected = [0.5, 0.25, 0, 0.5, 0, 1].map((side) => expect.closeTo(side * Math.SQRT2, 12));
    expect(levelMeasures(lines)).toEqual(expected);
    expect(valueError(lines, ([x, y]) => x + y)).toBeLessThan(1e-15);
  });

  it(`agrees with a slow version on fields with ties and gaps (seed ${RUNS.seed})`, () => {
    const property = fc.property(anyMesh(2), anyLabels, fc.nat(), (mesh, labels, seed) => {
      const random = randomOf(seed);
      const field = sample(mesh, () => (random() < 0.05 ? Number.NaN : Math.floor(4 * random())));
      const selection = select(mesh, 2, labels);
      const levels = [2, 0, 0.5, 1, 3];
      const lines = isolines(cellPatch(mesh, selection, field), levels);
      const slow = levels.map((level) => slowLevelSet(mesh, selection, (v) => field.data[v] - level));
      expect(levelMeasures(lines)).toEqual(slow.map(([length]) => expect.closeTo(length, 9)));
      expect(lines.count).toBe(slow.reduce((sum, [, count]) => sum + count, 0));
      const joined = joinPolylines(lines).flatMap(({ segments }) => [...segments]);
      expect(joined.sort((a, b) => a - b)).toEqual([...lines.parent.keys()]);
    });
    fc.assert(property, RUNS);
  });
});

describe('joinPolylines', () => {
  it('closes a circle on a slice that spans many blocks', () => {
    const cube = gridMesh(3, 16);
    const radius = sample(cube, (x, y, z) => Math.hypot(x - 0.5, y - 0.5, z - 0.5));
    const lines = isolines(slice(cube, select(cube, 3), [1, 2, 3, -3], radius), [0.4]);
    const [circle, ...others] = joinPolylines(lines);
    expect([circle.closed, others.length, circle.points.length]).toEqual([true, 0, 3 * lines.count + 3]);
    expect(circle.length / (0.8 * Math.PI)).toBeCloseTo(1, 1);
    circle.segments.forEach((segment, i) => {
      const step = [pointAt(circle.points, i), pointAt(circle.points, i + 1)];
      expect(pointsOf(lines, segment)).toEqual(expect.arrayContaining(step));
    });
  });

  it('keeps separate lines and levels apart', () => {
    const polylines = joinPolylines(linesOf((x) => Math.abs(x - 0.5), [0.33, 0.2]));
    expect(polylines.map(({ level, closed }) => [level, closed])).toEqual([0, 0, 1, 1].map((i) => [i, false]));
    for (const { points, length } of polylines) {
      expect(length).toBeCloseTo(1, 12);
      expect(distance(pointAt(points, 0), pointAt(points, points.length / 3 - 1))).toBeCloseTo(1, 12);
    }
  });

  it('stops at a saddle', () => {
    const arms = joinPolylines(linesOf((x, y) => Math.abs(x - 0.5) - Math.abs(y - 0.5), [0]));
    expect(arms.map(({ length }) => length)).toEqual(Array(4).fill(expect.closeTo(Math.SQRT1_2, 12)));
  });
});

describe('evenLevels', () => {
  it('divides a range evenly, with an exact zero', () => {
    expect(evenLevels({ min: 1, max: 5 }, 3)).toEqual([2, 3, 4]);
    expect(evenLevels({ min: -0.1, max: 0.2 }, 2)[0]).toBe(0);
  });

  it('gives none for one value or no data', () => {
    expect(evenLevels({ min: 2, max: 2 }, 3)).toEqual([]);
    expect(evenLevels({ min: Infinity, max: -Infinity }, 3)).toEqual([]);
  });
});
