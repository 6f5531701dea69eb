import { expect, test } from 'vitest';
import { gridMesh, meshOf, sample } from '../testing/meshes.ts';
import { toPoints } from './average.ts';
import { componentNames } from './components.ts';
import { magnitude } from './convert.ts';
import { interpolate, positionsOf, weightsIn } from './interpolate.ts';
import { fieldTimes } from './steps.ts';
import { largestError, numbersOf, perCell } from './testing/fields.ts';

test('weights on a slanted triangle are those of the point’s projection', () => {
  const mesh = meshOf(
    3,
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    [{ vertices: [0, 1, 2] }],
  );
  expect(largestError(weightsIn(mesh, 2, 0, [1.2, 1.3, 1.5]), [0.2, 0.3, 0.5])).toBeLessThan(1e-14);
});

test('interpolation is exact for a linear field, and ignores a gap at a corner without weight', () => {
  const mesh = gridMesh(3, 1);
  const weights = weightsIn(mesh, 3, 0, [0.9, 0.5, 0.2]);
  const linear = sample(mesh, (x, y, z) => x + 2 * y + 3 * z);
  expect(interpolate(mesh, linear, 3, 0, weights)[0]).toBeCloseTo(2.5, 14);
  const holed = sample(mesh, (x, _, z) => (z === 1 ? NaN : x));
  expect(interpolate(mesh, holed, 3, 0, weights)).toEqual([NaN]);
  expect(interpolate(mesh, holed, 3, 0, weightsIn(mesh, 3, 0, [0.75, 0.5, 0]))).toEqual([0.75]);
});

test('cell data is averaged to the points, leaving out gaps', () => {
  const mesh = gridMesh(2, 1);
  const averaged = (...data: number[]): number[] =>
    numbersOf(
      toPoints(
        mesh,
        perCell(mesh, (i) => data[i]),
      ),
    );
  expect(averaged(2, 4)).toEqual([3, 2, 4, 3]);
  expect(averaged(2, NaN)).toEqual([2, 2, NaN, 2]);
});

test('vectors have a magnitude and named components', () => {
  expect(numbersOf(magnitude(positionsOf(gridMesh(2, 1))))).toEqual([0, 1, 1, Math.SQRT2]);
  expect([1, 2, 5].map((components) => componentNames({ components }).join())).toEqual(['', 'x,y', '1,2,3,4,5']);
});

test('the times of several fields are merged in the order of numbers', () => {
  const mesh = gridMesh(2, 1);
  const values = sample(mesh, (x) => x);
  const field = (name: string, times: number[]) => ({ name, steps: times.map((time) => ({ time, values })) });
  expect(fieldTimes({ ...mesh, fields: [field('u', [2, 10]), field('v', [1, 2, 9])] })).toEqual([1, 2, 9, 10]);
});
