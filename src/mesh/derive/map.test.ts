import { expect, test } from 'vitest';
import { evaluate } from '../formula/evaluate.ts';
import { bboxOf, groupMeasures } from '../model/measure.ts';
import { gridMesh } from '../testing/meshes.ts';
import { mapMesh, warpMesh } from './map.ts';

const square = gridMesh(2, 4);

test('a square maps into 3D by three formulas or by one', () => {
  const mapped = mapMesh(square, ['2*x', 'y', 'y']);
  expect(mapped.dim).toBe(3);
  expect(groupMeasures(mapped)[0]).toBeCloseTo(2 * Math.SQRT2, 13);
  expect(mapMesh(square, ['@(q)[2*q(1,:); q(2,:); q(2,:)]'])).toEqual(mapped);
});

test('a mapping must give enough finite coordinates', () => {
  expect(() => mapMesh(square, ['x', '1/(y - 1)'])).toThrow('1/(y - 1) has no finite value at vertex 21, at (0, 1).');
  expect(() => mapMesh(square, ['x'])).toThrow(/1 of the 2 coordinates/);
  expect(() => mapMesh(square, ['x', 'volume()'])).toThrow(/at the vertices/);
});

test('a warp leaves the plane only when it must, and reports gaps', () => {
  const warp = (formula: string) => warpMesh(square, evaluate(square, formula), 2);
  expect(bboxOf(warp('[x; 1; 0]'))).toEqual([0, 3, 2, 3]);
  expect(bboxOf(warp('x'))).toEqual([0, 1, 0, 1, 0, 2]);
  expect(warp('[0/x; 0]')).toMatchObject({ q: square.q, notices: [expect.stringContaining(': 5.')] });
  expect(() => warp('[x x x x]')).toThrow(/not 4 components/);
});
