import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatCount,
  formatNumber,
  formatPoint,
  formatWithin,
  isNumberFormat,
  parseNumber,
  printNumber,
  ticksBetween,
} from './numbers.ts';

test('numbers are printed as %g prints them', () => {
  const values = [0, -0, 100, 0.1 + 0.2, 123456.7, 999999.9, 1e-4, 1.5e-5, -2e30, NaN];
  expect(values.map((value) => formatNumber(value))).toEqual([
    '0',
    '0',
    '100',
    '0.3',
    '123457',
    '1e6',
    '0.0001',
    '1.5e-5',
    '-2e30',
    'no data',
  ]);
  expect(formatCount(9253714)).toBe('9\u202f253\u202f714');
});

test('a narrow range far from zero keeps its digits, and noise about zero goes', () => {
  expect(formatWithin(4500000.0625, 0.125, 4)).toBe('4500000.0625');
  expect(formatPoint([1e-17, 0.123456], 2)).toBe('(0, 0.1235)');
});

test.each([
  ['%g', 0.00001234, '1.234e-5'],
  ['%.3f', 2 / 3, '0.667'],
  ['%.2f', -0.001, '0.00'],
  ['%+.1e K', 1234, '+1.2e+03 K'],
  ['%5.1f%%', 12.34, '12.3%'],
  ['%d', 0.5, '0.5'],
])('%s prints %d as %s', (format, value, text) => {
  expect(isNumberFormat(format)).toBe(true);
  expect(printNumber(format, value)).toBe(text);
});

test('a format needs exactly one number, and a typed number nothing else', () => {
  expect(['', '%s', '%g %g', '100%%'].filter(isNumberFormat)).toEqual([]);
  expect([' −1,5 ', '.5e1', '', '1 2', '0x10', '1e999'].map(parseNumber)).toEqual([-1.5, 5, NaN, NaN, NaN, NaN]);
});

test('ticks lie in their range and read as their own values (seed 7)', () => {
  const power = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((exponent) => 10 ** exponent);
  const property = fc.property(power(-20, 20), power(-9, 1), fc.boolean(), (min, share, logarithmic) => {
    const span = share * min;
    const ticks = ticksBetween(min, min + span, 6, logarithmic);
    expect(ticks.length).toBeGreaterThan(1);
    for (const { value, text } of ticks) {
      expect(Math.abs(Number(text) - value)).toBeLessThan(1e-4 * span);
      expect(Math.abs(value - min - span / 2)).toBeLessThanOrEqual(0.5001 * span);
    }
  });
  fc.assert(property, { seed: 7 });
  expect(ticksBetween(0.5, 2000, 6, true).map((tick) => tick.text)).toEqual(['1', '10', '100', '1000']);
});
