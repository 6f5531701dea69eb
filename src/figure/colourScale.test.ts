import { expect, test } from 'vitest';
import { scaleSettingsSchema } from '../scene/schema.ts';
import { colourOf, fractionOf, resolveScale } from './colourScale.ts';
import { NO_DATA_COLOUR } from './palette.ts';

function scaleOf(settings: object, min: number, max: number, minPositive = min) {
  return resolveScale(scaleSettingsSchema.parse(settings), {
    name: 'u',
    title: 'u',
    range: { min, max, minPositive },
  });
}

test('a range follows the field, is locked at either end, or is made symmetric', () => {
  expect(scaleOf({}, -1, 3)).toMatchObject({ min: -1, max: 3 });
  expect(scaleOf({ min: 0 }, -1, 3)).toMatchObject({ min: 0, max: 3 });
  expect(scaleOf({ max: -5 }, -1, 3)).toMatchObject({ min: -9, max: -5, overflows: [false, true] });
  expect(scaleOf({ min: 5 }, 0, 3)).toMatchObject({ min: 5, max: 8, overflows: [true, false] });
  expect(scaleOf({ symmetric: true }, -1, 3)).toMatchObject({ min: -3, max: 3 });
});

test('a logarithmic scale starts at the smallest positive value, and says what it leaves out', () => {
  const scale = scaleOf({ logarithmic: true }, -1, 100, 0.01);
  expect(fractionOf(scale, 1)).toBeCloseTo(0.5, 12);
  expect(colourOf(scale, 0)).toBe(NO_DATA_COLOUR);
  expect(scale.notice).toContain('no data');
  expect(scaleOf({ logarithmic: true }, -3, -1, Infinity)).toMatchObject({
    logarithmic: false,
    notice: expect.stringContaining('linear'),
  });
});

test('rounding noise is not stretched over the bar, and bands have hard edges', () => {
  expect(fractionOf(scaleOf({}, 1 - 2e-16, 1 + 2e-16), 1)).toBe(0.5);
  const banded = scaleOf({ map: 'grey', bands: 2 }, 0, 1);
  expect([-9, 0.499, 0.5, 9].map((value) => colourOf(banded, value))).toEqual([
    '#404040',
    '#404040',
    '#bfbfbf',
    '#bfbfbf',
  ]);
});
