import { expect, test } from 'vitest';
import type { Summary } from '../../../workers/protocol.ts';
import { treeRows } from './rows.ts';

const group = (d: number, label: number, name = '') => ({
  d,
  label,
  name,
  key: `${d}:${label}`,
  derived: false,
  cells: 1,
  measure: 1,
});
const summary = {
  d: 2,
  groups: [group(2, 20, 'Steel 316'), group(2, 120), group(1, 21)],
  unlabelled: { ...group(1, NaN), key: '1:none' },
} as unknown as Summary;

test('each dimension has a heading over its groups, which it still stands for when collapsed', () => {
  const rows = treeRows(summary, '', new Set([2]));
  expect(
    rows.map(({ id, index, position, siblings, groups }) => [id, index, position, siblings, groups.length]),
  ).toEqual([
    ['2', null, 1, 2, 2],
    ['1', null, 2, 2, 2],
    ['1:21', 2, 1, 2, 1],
    ['1:none', 3, 2, 2, 1],
  ]);
});

test.each([
  ['20', '2 2:20'],
  ['20:21', '2 2:20 1 1:21'],
  [' STEEL ', '2 2:20'],
  ['316', '2 2:20'],
  ['no label', '1 1:none'],
  ['[1:', ''],
])('the filter "%s" leaves the rows "%s"', (filter, ids) => {
  expect(
    treeRows(summary, filter, new Set())
      .map(({ id }) => id)
      .join(' '),
  ).toBe(ids);
});
