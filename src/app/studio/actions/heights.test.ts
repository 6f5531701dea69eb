import { expect, test } from 'vitest';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { studioWith } from '../testing/studio.ts';
import { updateLayer } from './edit.ts';

test('a hidden layer has no say in the scale of heights', async () => {
  const studio = await studioWith(square({ u: (x) => x }, 2));
  await studio.add('scalar', { field: 'u', raised: true });
  const tall = await studio.add('scalar', { field: '100*x', raised: true });
  expect(studio.scheduler.summary.lift?.scale).toBeCloseTo(0.45 / 100, 12);
  updateLayer(studio, tall, { visible: false });
  await studio.settled();
  expect(studio.scheduler.summary.lift?.scale).toBe(1);
});
