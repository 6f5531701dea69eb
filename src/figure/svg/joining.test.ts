import { expect, test } from 'vitest';
import { JoinedLines, Region } from './joining.ts';
import { gridPointAt, pathData } from './pathData.ts';

const square = (x: number, y: number): number[] =>
  [0, 1, 3, 2].flatMap((corner) => [x + (corner & 1), y + (corner >> 1), 0, 0, 1, 0, 0, 0]);

test('squares around a gap become one outline and one hole that runs the other way', () => {
  const region = new Region();
  for (const cell of [0, 1, 2, 3, 5, 6, 7, 8]) region.add(square(cell % 3, Math.floor(cell / 3)));
  expect([...region.paths()].map(pathData).sort()).toEqual(['M0 1l0-1 3 0 0 3-3 0z', 'M2 1l-1 0 0 1 1 0z']);
});

test('segments in any order and direction join into lines that go straight on at a crossing', () => {
  const lines = new JoinedLines();
  // biome-ignore format: a table
  const segments = [[0, 1, 1, 1], [1, 0.5, 1, 1], [2, 1, 1, 1], [1, 1, 1, 2], [1, 1, 0, 1], [2, 1, 2.25, -1]];
  for (const ends of segments) lines.add(gridPointAt(ends, 0), gridPointAt(ends, 2));
  expect([...lines.paths()].map(pathData)).toEqual(['M0 1l2 0 .25-2', 'M1 .5l0 1.5']);
});
