import { describe, expect, test } from 'vitest';
import { near } from '../mesh/testing/near.ts';
import { type ScaleSettings, scaleSettingsSchema } from '../scene/schema.ts';
import { barTexts, barTicks } from './barTicks.ts';
import { COLOUR_MAPS, colourOf, fractionOf, resolveScale } from './colourScale.ts';
import { countsAlongBar, draggedEnds, robustEnds, valueAt } from './ranges.ts';

function scaleOf(min: number, max: number, settings: Partial<ScaleSettings> = {}, categories: number[] | null = null) {
  const range = { min, max, minPositive: min > 0 ? min : max > 0 ? 0.01 : Infinity };
  return resolveScale(scaleSettingsSchema.parse(settings), { name: 'u', title: 'u', range }, categories);
}

describe('a colour scale', () => {
  test.each([
    ['diverges about zero for a signed field', [-1, 5], { map: 'automatic' }, { map: 'diverging', min: -5, max: 5 }],
    ['does not for a slight undershoot', [-0.4, 5], { map: 'automatic' }, { map: 'viridis', min: -0.4 }],
    [
      'does not if it is locked off centre',
      [-5, 5],
      { map: 'automatic', min: -1, max: 2 },
      { map: 'viridis', overflows: [true, true] },
    ],
    [
      'does if it is locked about zero',
      [0, 5],
      { map: 'automatic', min: -2, max: 2 },
      { map: 'diverging', overflows: [false, true] },
    ],
    [
      'does not if it is logarithmic',
      [-5, 5],
      { map: 'automatic', logarithmic: true },
      { map: 'viridis', min: 0.01, overflows: [false, false] },
    ],
    ['is symmetric by its farther end', [-7, 2], { symmetric: true }, { min: -7, max: 7 }],
    ['keeps its width when locked above the data', [0, 2], { min: 5 }, { min: 5, max: 7 }],
    ['keeps its width when locked below the data', [0, 2], { max: -5 }, { min: -7, max: -5 }],
    [
      'stays linear with nothing above zero',
      [-2, 0],
      { logarithmic: true },
      { logarithmic: false, notice: expect.stringMatching(/stays linear/) },
    ],
    [
      'keeps a locked logarithmic floor',
      [1, 100],
      { logarithmic: true, min: 10 },
      { min: 10, notice: null, overflows: [true, false] },
    ],
    [
      'has no categories for a smooth field',
      [0, 1],
      { map: 'categories' },
      { map: 'viridis', notice: expect.stringMatching(/whole numbers/) },
    ],
    ['is zero without data', [Infinity, -Infinity], {}, { min: 0, max: 0 }],
  ])('%s', (_, [min, max], settings, expected) => {
    expect(scaleOf(min, max, settings as ScaleSettings)).toMatchObject(expected);
  });

  test('bands take the colours of their middles, and maps run from cold to hot', () => {
    const scale = scaleOf(0, 4, { map: 'grey', bands: 2, reversed: true });
    expect([-9, 1.9, 2, 4, NaN].map((value) => colourOf(scale, value))).toEqual([
      '#bfbfbf',
      '#bfbfbf',
      '#404040',
      '#404040',
      '#d9a7c7',
    ]);
    expect([0.125, 0.375, 0.875].map(COLOUR_MAPS.jet.at)).toEqual(['#0000ff', '#00ffff', '#ff0000']);
    const [red, , blue] = (COLOUR_MAPS.diverging.at(0).match(/\d+/g) ?? []).map(Number);
    expect(blue).toBeGreaterThan(red);
  });

  test('a category keeps its colour when another is missing, and a lock turns automatic categories off', () => {
    const [all, some] = [
      [1, 2, 4],
      [2, 4],
    ].map((categories) => scaleOf(1, 4, { map: 'automatic' }, categories));
    expect([all.min, all.max, all.bands]).toEqual([0.5, 4.5, 4]);
    expect([2, 4].map((value) => colourOf(some, value))).toEqual([2, 4].map((value) => colourOf(all, value)));
    expect(scaleOf(1, 4, { map: 'automatic', max: 3 }, [1, 4]).categories).toBeNull();
  });

  test('places and values convert both ways, and a constant lies in the middle', () => {
    const log = scaleOf(10, 1000, { logarithmic: true });
    expect([
      fractionOf(log, 100),
      fractionOf(log, 0),
      valueAt(log, 1.5),
      valueAt(scaleOf(2, 6), 0.25),
      fractionOf(scaleOf(3, 3), 3),
    ]).toEqual(near([0.5, NaN, 1e4, 3, 0.5]));
  });
});

describe('a bar', () => {
  test('marks the ends that the field goes beyond, and a constant once', () => {
    const ends = (...scale: Parameters<typeof scaleOf>) => barTexts(scaleOf(...scale)).ends.map(({ text }) => text);
    expect([ends(0, 9, { min: 1 }), ends(0, 9, { max: 8 }), ends(3, 3)]).toEqual([['≤ 1', '9'], ['0', '≥ 8'], ['3']]);
    expect([barTexts(scaleOf(0, 2e-7)).note, barTexts(scaleOf(1e-9, 1e-7, { logarithmic: true })).note]).toEqual([
      '×1e-7',
      '',
    ]);
  });

  test('has ticks at the edges of its bands, as far as there is room', () => {
    const values = (length: number) => barTicks(scaleOf(0, 12, { bands: 4 }), length).map(({ value }) => value);
    expect([values(200), values(50), values(30)]).toEqual([
      [12, 9, 6, 3, 0],
      [12, 6, 0],
      [12, 0],
    ]);
  });

  test('counts values by its stretches, the top one too, and none beyond', () => {
    expect(countsAlongBar(Float64Array.of(-1, 0, 1, 3, 4, 5), scaleOf(0, 4), 4)).toEqual([1, 1, 0, 2]);
  });

  test('leaves out one value in fifty at either end, and on a logarithmic scale those up to zero', () => {
    const sample = Float64Array.from({ length: 100 }, (_, i) => i - 49);
    expect(robustEnds(sample, scaleOf(0, 1))).toEqual([-47, 48]);
    expect(robustEnds(sample, scaleOf(1, 50, { logarithmic: true }))).toEqual([2, 49]);
    expect(robustEnds(Float64Array.of(0.12345, 0.98712), scaleOf(0, 1))).toEqual([0.123, 0.988]);
    expect(robustEnds(Float64Array.of(2, 2), scaleOf(0, 1))).toBeNull();
  });

  test('moves only the dragged end, which cannot pass the other', () => {
    const scale = scaleOf(0, 10);
    expect([
      draggedEnds(scale, 'min', 0.2),
      draggedEnds(scale, 'max', 1.5),
      draggedEnds(scale, 'max', -1),
      draggedEnds(scale, 'min', 2),
    ]).toEqual([
      [2, 10],
      [0, 15],
      [0, 0.05],
      [9.95, 10],
    ]);
    expect(draggedEnds(scaleOf(-4, 4, { symmetric: true }), 'min', 0.25)).toEqual([-2, 2]);
  });
});
