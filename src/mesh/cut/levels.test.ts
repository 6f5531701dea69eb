import { expect, test } from 'vitest';
import { levelTolerance, roundLevels } from './levels.ts';

test('logarithmic levels go by ratios within two decades too', () => {
  expect(roundLevels(0.09, 2.3, 9, true)).toEqual([0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2]);
});

test('a field that is all ripple has no tolerance, and one that is constant but for rounding has', () => {
  const about1 = (ripple: number) => Float64Array.from({ length: 50 }, (_, i) => 1 + ripple * Math.sin(i));
  expect(levelTolerance(about1(1e-14), 1)).toBe(0);
  expect(levelTolerance(about1(4e-16), 1)).toBeGreaterThan(4e-16);
});
