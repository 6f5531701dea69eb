import { describe, expect, test } from 'vitest';
import { converge } from './analysis/converge.ts';
import { diagonalOf, resolutionOf } from './analysis/extent.ts';
import { hiddenPeak } from './analysis/hiddenPeak.ts';
import { statisticsOf, Tally } from './analysis/tally.ts';
import { subsets } from './derive/subsets.ts';
import { closestName } from './formula/suggest.ts';
import type { Vec3 } from './model/mesh.ts';
import { groupSymbol, isSeams, measureName, simplexName } from './model/names.ts';
import { countsPieces, patternOf, stepNumbers } from './series/names.ts';
import { barycentric } from './spatial/barycentric.ts';
import { type PairCache, rememberPair } from './spatial/memo.ts';
import { fromChords } from './subdivide/chords.ts';
import { gridMesh, meshOf, sample } from './testing/meshes.ts';
import { nameGiver, printable } from './write/contents.ts';

const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

describe('geometry', () => {
  test('a mesh is as large as the diagonal of its box, and resolves less far from the origin', () => {
    const segment = (from: number) =>
      meshOf(
        2,
        [
          [from, 1],
          [from + 3, 5],
        ],
        [{ vertices: [0, 1] }],
      );
    expect([diagonalOf(segment(2)), resolutionOf(segment(2), 0.1)]).toEqual(close([5, 0.5]));
    expect(resolutionOf(segment(-1e9), 0)).toBeGreaterThan(1e-7);
  });

  test.each([
    [1, [0.5, 3, 4], [0.75, 0.25], 5],
    [1, [5, 0, 0], [0, 1], 3],
    [2, [0.5, 2, -7], [0.25, 0.25, 0.5], 7],
    [3, [0.2, 0.8, 2.4], [0.4, 0.1, 0.2, 0.3], 0],
  ])('in a simplex of dimension %d, the point %j has the weights %j and lies %d away', (d, point, expected, gap) => {
    const corners = [
      [0, 0, 0],
      [2, 0, 0],
      [0, 4, 0],
      [0, 0, 8],
    ].slice(0, d + 1);
    const { cells, q } = meshOf(3, corners, [{ vertices: [...corners.keys()] }]);
    const weights = new Float64Array(4);
    expect([barycentric(cells[d], q, 0, point as Vec3, weights), ...weights.subarray(0, d + 1)]).toEqual(
      close([gap, ...expected]),
    );
  });

  test('a peak or a pit is hidden only while the outside varies by under a twentieth', () => {
    const mesh = gridMesh(3, 4);
    const peak = (height: number, slope: number) =>
      hiddenPeak(
        mesh,
        sample(mesh, (x, y, z) => (x === 0.25 && y === 0.5 && z === 0.75 ? height : slope * x)),
        { min: Math.min(0, height), max: Math.max(slope, height), minPositive: 1 },
      );
    expect([peak(1, 0.04), peak(-1, 0), peak(1, 0.06)]).toEqual([[0.25, 0.5, 0.75], [0.25, 0.5, 0.75], null]);
  });

  test('two polygons give the length of their circle, to fewer digits the coarser they are', () => {
    const chords = (sides: number) => 2 * sides * Math.sin(Math.PI / sides);
    const circle = (sides: number) => fromChords(chords(sides), chords(sides / 2), 2);
    expect([circle(64), circle(8), circle(4), fromChords(0, 0, 2)]).toEqual([
      expect.closeTo(2 * Math.PI, 4),
      6.3,
      6,
      0,
    ]);
  });
});

describe('sums', () => {
  test('parts add up, the mean is over what has data, and the extremes are those of all', () => {
    const part = (value: number, measure: number, withData: number) => {
      const extreme = { value, position: [value, 0, 0] };
      return Object.assign(new Tally(), {
        measure,
        withData,
        integral: value * withData,
        squares: value ** 2 * withData,
        integralError: 0.5,
        min: extreme,
        max: extreme,
      });
    };
    const total = statisticsOf([part(1, 3, 3), new Tally(), part(5, 2, 1), part(2, 1, 1)]);
    expect(total).toMatchObject({
      measure: 6,
      measureWithData: 5,
      integral: 10,
      mean: 2,
      l2: Math.sqrt(32),
      min: { value: 1 },
      max: { value: 5 },
    });
    expect([total.error.integral, total.error.mean]).toEqual(close([1.5, 0.3]));
    expect(statisticsOf([new Tally()]).mean).toBeNull();
  });

  test('weights are scaled to their cell, whichever way round it is listed, and gaps count in the measure alone', () => {
    const visit: Parameters<typeof converge>[0]['visit'] = (_, add) =>
      add(0, 1, 8, 2, Float64Array.of(-1, -3), Float64Array.of(-5, NaN));
    expect(converge({ count: 1, partCount: 2, d: 1, order: 1, size: 2, visit }, 1)).toMatchObject([
      { measure: 0 },
      { measure: 8, withData: 2, integral: -10, absolute: 10, squares: 50 },
    ]);
  });

  test('subsets come in order, and a result is remembered by both of its sources', () => {
    expect(subsets(4, 2).map((each) => each.join(''))).toEqual(['01', '02', '03', '12', '13', '23']);
    const cache: PairCache<number> = new WeakMap();
    const [a, b] = [{}, {}];
    let made = 0;
    expect(
      [
        [a, a],
        [a, b],
        [b, a],
        [a, a],
      ].map(([first, second]) => rememberPair(cache, first, second, () => made++)),
    ).toEqual([0, 1, 2, 0]);
  });
});

describe('names', () => {
  test.each([
    ['PRESURE', 'pressure'],
    ['sni', 'sin'],
    ['si', null],
    ['temp', 'Temp at nodes'],
    ['velocity3', 'velocity1'],
    ['density', null],
  ])('"%s" is taken to mean %s', (typed, meant) => {
    expect(closestName(typed, ['pressures', 'pressure', 'sin', 'Temp at nodes', 'velocity1', 'velocity2'])).toBe(meant);
  });

  test.each([
    ['u-1 u-2', [1, 2]],
    ['u-1 u2', [-1, 2]],
    ['u_-1 u_-2', [-1, -2]],
    ['u0.25 u0.5', [0.25, 0.5]],
    ['u1.9 u1.10', [9, 10]],
    ['u1.8 u1.9 u1.11', [1.8, 1.9, 1.11]],
    ['u1d-1 u2e+1', [0.1, 20]],
    ['s1_r9 s2_r3', [1, 2]],
    ['m2_d1 m1_d5 m1_d9', [2, 0, 1]],
    ['a1 b1', undefined],
  ])('the files %s are the steps %j', (names, numbers) => {
    expect(stepNumbers(names.split(' '), true)?.map(({ number }) => number)).toEqual(numbers);
  });

  test('a series has one pattern, and only whole words count pieces', () => {
    expect(['U_-1.5e-3.vtu', 'u_20.VTU'].map(patternOf)).toEqual(['u_#.vtu', 'u_#.vtu']);
    expect(['u_Rank_', 'processor', 'crank', 'rank_t'].map(countsPieces)).toEqual([true, true, false, false]);
  });

  test('groups, simplices and measures are named by their dimension', () => {
    expect([4, 3, 2, 1, 0].map((d) => groupSymbol(4, d))).toEqual(['Ω', 'Γ', '∂Γ', '∂²Γ', '∂³Γ']);
    expect([simplexName(3, 1), simplexName(1, 2), simplexName(4, 0)]).toEqual([
      'tetrahedron',
      'segments',
      '4-simplices',
    ]);
    expect([0, 1, 2, 3].map(measureName)).toEqual(['count', 'length', 'area', 'volume']);
    expect([true, false].map((derived) => isSeams({ derived, name: 'seams' }))).toEqual([true, false]);
  });

  test('names in a file are numbered where they repeat, and hold no control characters', () => {
    expect([...'uuvu'].map(nameGiver())).toEqual(['u', 'u (2)', 'v', 'u (3)']);
    expect(printable('a\nb\u0001é')).toBe('a b é');
  });
});
