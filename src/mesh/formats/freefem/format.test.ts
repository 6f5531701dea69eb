import { expect, it } from 'vitest';
import { groupRows, lines, read, refusal } from '../testing/reading.ts';

it.each([
  [
    'plane, on one line',
    '3 1 1 0 0 9 2 0 9 0 1 9 1 2 3 0 1 2 4',
    [
      [2, 0, 1, 1],
      [1, 4, 1, 2],
    ],
  ],
  ['volume, wrapped like a plane', '4 1 0|0 0 0|9 1 0|0 9 0|2 0 9|0 0 3|9 1 2|3 4 5', [[3, 5, 1, 1]]],
  [
    'surface',
    '3 1 1|0 0 0 9|2 0 0 9|0 0 1 9|1 2 3 0|1 2 4',
    [
      [2, 0, 1, 1],
      [1, 4, 1, 2],
    ],
  ],
  [
    'curve',
    '2 1 1|0 0 0 9|0 3 4 9|1 2 6|1 4',
    [
      [1, 6, 1, 5],
      [0, 4, 1, 1],
    ],
  ],
])('tells a %s by its total of numbers', async (_, text, groups) => {
  expect(groupRows(await read({ 'a.msh': lines(text) }))).toEqual(groups);
});

it('refuses a file that no kind fits', async () => {
  expect(await refusal(read({ 'a.msh': lines('3 1 1|0 0 9|2 0 9|0 1 9|1 2 3 0|1 2') }))).toMatch(/truncated/);
});
