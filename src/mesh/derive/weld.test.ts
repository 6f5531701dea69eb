import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weld } from './weld.ts';

test('welding agrees with comparing every pair', () => {
  const coordinate = fc
    .tuple(fc.nat(4), fc.integer({ min: -4, max: 4 }))
    .map(([i, noise]) => i * 0.2498 + noise * 1e-5);
  const points = fc.array(fc.tuple(coordinate, coordinate, coordinate), { maxLength: 80, size: 'max' });
  const agrees = (some: number[][]): void => {
    const all = [[0, 0, 0], [1, 1, 1], ...some];
    const first = all.map((p) => all.findIndex((other) => other.every((x, k) => Math.abs(x - p[k]) < 0.01)));
    expect([...weld(new Float64Array(all.flat()), 3, new Uint32Array(all.keys()), 1e-3)]).toEqual(first);
  };
  fc.assert(fc.property(points, agrees), { seed: 2 });
});
