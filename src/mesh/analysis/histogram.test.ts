import { expect, test } from 'vitest';
import { select } from '../model/selection.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { histogram, simplicesInRange } from './histogram.ts';

test('a field at the vertices is counted and brushed by its value at the centre of each simplex', () => {
  // The two triangles have their centres at x = 2/3 and x = 1/3.
  const mesh = gridMesh(2, 1);
  const [all, u] = [select(mesh, 2), sample(mesh, (x) => 3 * x)];
  expect(histogram(mesh, all, u, { bins: 4, range: { min: -0.5, max: 3.5 } })).toMatchObject({
    counts: [0, 1, 1, 0],
    extremes: { min: 1, max: 2 },
  });
  expect([...simplicesInRange(mesh, all, u, { min: 1.9, max: 2.1 })]).toEqual([0]);
});

test('a vector is counted by its magnitude', () => {
  const mesh = gridMesh(2, 1);
  const v = { on: 'points', components: 2, data: Float64Array.of(3, 4, 3, 4, 3, 4, 3, 4) } as const;
  expect(histogram(mesh, select(mesh, 2), v).extremes).toEqual({ min: 5, max: 5 });
});
