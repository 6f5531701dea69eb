import { expect } from 'vitest';

/** Matches a value whose numbers, however deep, are these to so many decimals. */
export function near(value: unknown, decimals = 5): unknown {
  if (typeof value === 'number') return Number.isNaN(value) ? value : expect.closeTo(value, decimals);
  if (Array.isArray(value)) return value.map((each) => near(each, decimals));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, near(each, decimals)]));
}
