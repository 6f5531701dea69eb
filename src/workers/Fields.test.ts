import { expect, test } from 'vitest';
import { gridMesh, meshOf } from '../mesh/testing/meshes.ts';
import { Fields } from './Fields.ts';

test.each([
  ['x', 'x'],
  ['[x; y]', '|[x; y]|'],
  ['[x; y; 1]', '|[x; y; 1]|'],
])('%s is titled %s, since a vector of any length counts by its magnitude', (formula, title) => {
  expect(new Fields(gridMesh(2, 1), {}).scalar(formula).title).toBe(title);
});

test('cell data has a range for each dimension, whichever is asked for first', () => {
  const points = [
    [0, 0],
    [2, 0],
    [0, 3],
  ];
  const fields = new Fields(meshOf(2, points, [{ vertices: [0, 1, 2] }, { vertices: [0, 1] }]), {});
  expect([1, undefined, 2, 1].map((d) => fields.scalar('volume()', d).range.max)).toEqual([2, 3, 3, 2]);
});
