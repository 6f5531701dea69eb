import { expect, test } from 'vitest';
import { gridMesh } from '../mesh/testing/meshes.ts';
import { Fields } from './Fields.ts';

test.each([
  ['x', 'x'],
  ['[x; y]', '|[x; y]|'],
  ['[x; y; 1]', '|[x; y; 1]|'],
])('%s is titled %s, since a vector of any length counts by its magnitude', (formula, title) => {
  expect(new Fields(gridMesh(2, 1), {}).scalar(formula).title).toBe(title);
});
