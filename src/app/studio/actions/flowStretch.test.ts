import { expect, test } from 'vitest';
import { pickAt } from '../../../figure/picking.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { jobsOf, slotOf } from '../../../scene/jobs.ts';
import { studioWith } from '../testing/studio.ts';
import { stretchView } from './stretch.ts';

const file = () => square({ u: (x, y) => x + 2 * y, v: () => [1, 0, 0] });

test('a stretch computes arrows and streamlines again, and changes no other job', async () => {
  const studio = await studioWith(file());
  const layers = [await studio.add('vectors'), await studio.add('streamlines')];
  const before = jobsOf(studio.history.scene, null);
  stretchView(studio, [1, 4, 1]);
  const changed = [...jobsOf(studio.history.scene, null)].filter(
    ([slot, job]) => JSON.stringify(job) !== JSON.stringify(before.get(slot)),
  );
  const slots = [0, 1].map((n) => slotOf(layers[0], n)).concat([0, 1, 2, 3].map((n) => slotOf(layers[1], n)));
  expect(changed.map(([slot]) => slot).sort()).toEqual(slots.sort());
});

test('under a stretch, a streamline reads its true point and value', async () => {
  const studio = await studioWith(file());
  const seed: Vec3 = [0.5, 0.3, 0];
  const layer = await studio.add('streamlines', { line: [seed, seed], count: 1, field: 'u', colour: 'field' });
  stretchView(studio, [3, 2, 1]);
  const hit = await pickAt(studio.scheduler.port, await studio.shown(), await studio.pixelOf([0.8, 0.3, 0]));
  expect(hit).toMatchObject({
    slot: slotOf(layer, 2),
    point: [expect.closeTo(0.8, 3), expect.closeTo(0.3, 9), 0],
    value: expect.closeTo(1.4, 3),
  });
});

test('under a stretch, the limit of cut peaks is a true magnitude', async () => {
  const studio = await studioWith(file());
  stretchView(studio, [7, 1, 1]);
  const layer = await studio.add('vectors', { vector: '[1 + 999*(x + y == 0); 0]', frequency: 1 });
  const notice = studio.scheduler.computed.results.get(slotOf(layer))?.notice;
  expect(notice).toBe('Not to scale above 2.5: 1 of 81 arrows is cut short.');
});
