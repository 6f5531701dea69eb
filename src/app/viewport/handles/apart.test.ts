import { expect, test } from 'vitest';
import { apart } from './apart.ts';

test('spots move only as far as they must, even if they coincide', () => {
  expect(String(apart([0, 0], [30, 0], 20))).toBe('0,0,30,0');
  expect(String(apart([0, 0], [0, 4], 20))).toBe('0,-8,0,12');
  expect(String(apart([5, 5], [5, 5], 20))).toBe('-5,5,15,5');
});
