import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundLevels } from '../cut/levels.ts';
import { rangeOf, type Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { categoriesAmong, printedEnds, regionValues, sortedSample, withoutRoundOff } from './spread.ts';

const onPoints = (...data: number[]): Values => ({ on: 'points', components: 1, data: Float64Array.from(data) });
const cleaned = (values: Values) => withoutRoundOff(gridMesh(2, 1), rangeOf(values), values);

const categoriesOf = (mesh: Mesh, values: Values) => categoriesAmong(regionValues(mesh, values));

test('what a solver leaves for zero is no end of a range, but a smooth tail is', () => {
  const penalised = cleaned(onPoints(3.6e-94, 2e-31, 0.07, 0.95));
  expect([penalised.minPositive, printedEnds(penalised)]).toEqual([0.07, [0, 0.95]]);
  const tail = cleaned(onPoints(...Array.from({ length: 40 }, (_, i) => 10 ** -i)));
  expect([tail.minPositive, printedEnds(tail)]).toEqual([10 ** -39, [10 ** -39, 1]]);
  expect(printedEnds(cleaned(onPoints(-1e-17, 1)))).toEqual([0, 1]);
});

test('whole numbers are categories on cells and on plateaus, and not where they are a smooth field', () => {
  const mesh = gridMesh(2, 8);
  const onCells = (at: (cell: number) => number): Values => ({
    on: 'cells',
    components: 1,
    byDimension: [null, null, new Float64Array(128).map((_, cell) => at(cell))],
  });
  expect(
    categoriesOf(
      mesh,
      onCells((cell) => [20, -1, NaN, 7][cell % 4]),
    ),
  ).toEqual([-1, 7, 20]);
  expect(
    categoriesOf(
      mesh,
      sample(mesh, (x) => Number(x > 0.5)),
    ),
  ).toEqual([0, 1]);
  for (const values of [
    sample(mesh, (x) => 8 * x),
    onCells((cell) => cell),
    onCells((cell) => (cell % 2) / 2),
    onCells(() => 3),
  ])
    expect(categoriesOf(mesh, values)).toBeNull();
});

test('the sample of a large field has its quantiles', () => {
  const mesh = gridMesh(2, 128);
  const sorted = sortedSample(sample(mesh, (x) => x * x));
  for (const share of [0.1, 0.5, 0.9]) expect(sorted[Math.floor(share * sorted.length)]).toBeCloseTo(share ** 2, 1.5);
});

test('round levels lie inside the range, are evenly spaced, and are about as many as asked for', () => {
  expect([roundLevels(0, 1, 1), roundLevels(0, 400, 3), roundLevels(-0.31, 0.12, 4)]).toEqual([
    [0.5],
    [100, 200, 300],
    [-0.3, -0.2, -0.1, 0, 0.1],
  ]);
  expect(roundLevels(2e-4, 30, 5, true)).toEqual([0.001, 0.01, 0.1, 1, 10]);
  expect(roundLevels(1, 100, 5, true)).toEqual([2, 5, 10, 20, 50]);
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-1e3, 1e3), between(-6, 6), fc.integer({ min: 3, max: 60 }), (min, power, count) => {
      const max = min + 10 ** power;
      const levels = roundLevels(min, max, count);
      const step = Number((levels[1] - levels[0]).toPrecision(3));
      expect(step.toExponential()).toMatch(/^(1|2|2.5|5)e/);
      expect(
        levels.filter(
          (level) => !(level > min && level < max) || Math.abs(level / step - Math.round(level / step)) > 1e-3,
        ),
      ).toEqual([]);
      expect(Math.abs(Math.log2(levels.length / count))).toBeLessThan(0.75);
    }),
    { seed: 2, numRuns: 500 },
  );
});
