import { expect, test } from 'vitest';
import { meshOf } from '../testing/meshes.ts';
import { toPoints } from './average.ts';

test('data on edges counts only at vertices where no triangle has a value', () => {
  const points = [
    [0, 0],
    [1, 0],
    [0, 1],
    [2, 0],
  ];
  const mesh = meshOf(2, points, [{ vertices: [0, 1, 2] }, { vertices: [0, 1] }, { vertices: [1, 3] }]);
  const byDimension = [null, Float64Array.of(100, 200), Float64Array.of(5)];
  expect([...toPoints(mesh, { on: 'cells', components: 1, byDimension }).data]).toEqual([5, 5, 5, 200]);
});
