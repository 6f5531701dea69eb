import { expect, test } from 'vitest';
import { studioWith } from '../app/studio/testing/studio.ts';
import { cube } from '../mesh/testing/labelledFiles.ts';
import { deepestShade } from './light.ts';

test('a field on a solid is shaded less than an isosurface, or than in a scene without smooth shading', async () => {
  const studio = await studioWith(cube({ u: (x, y, z) => x + y + z }));
  const { items, rendering } = await studio.shown();
  const { id } = await studio.add('isosurface');
  const isosurface = (await studio.shown()).items.find(({ layerId }) => layerId === id) ?? items[0];
  expect([
    deepestShade(items[0], rendering),
    deepestShade(items[0], { ...rendering, smooth: false }),
    deepestShade(isosurface, rendering),
  ]).toEqual([0.16, 0.4, 0.4]);
});
