import { expect, test } from 'vitest';
import type { Patch } from '../../mesh/model/patch.ts';
import { arrowsOnTerrain, type Terrain } from './riding.ts';

/** From (0, 0) to (1, 0). */
const ARROW: Patch = {
  d: 1,
  count: 1,
  nq: 2,
  q: Float64Array.of(0, 0, 0, 1, 0, 0),
  vertices: Uint32Array.of(0, 1),
  values: null,
  parentDimension: 2,
  parent: Uint32Array.of(0),
  edges: null,
};

test.each<[string, Terrain, number[]]>([
  ['tilts with a slope and keeps its length', ([x]) => 2 + 0.75 * x, [0, 0, 2, 0.8, 0, 2.6]],
  ['keeps that slope beyond the mesh', ([x]) => (x < 0.4 ? 2 + 0.75 * x : null), [0, 0, 2, 0.8, 0, 2.6]],
  ['rests on a hump', ([x]) => x * (1 - x), [0, 0, 0.25, 1, 0, 0.25]],
  ['bridges a hollow', ([x]) => x * (x - 1), [0, 0, 0, 1, 0, 0]],
])('an arrow %s', (_, terrain, ends) => {
  expect([...arrowsOnTerrain(ARROW, terrain)]).toEqual(ends.map((each) => expect.closeTo(each, 12)));
});

test('under a stretch, an arrow keeps the length that it has in the picture', () => {
  // The slope is drawn as 3 in 4, and the arrow as 2 long.
  const ends = arrowsOnTerrain(ARROW, ([x]) => 2 + 0.15 * x, [2, 1, 10]);
  expect([...ends]).toEqual([0, 0, 2, 0.8, 0, 2.12].map((each) => expect.closeTo(each, 12)));
});
