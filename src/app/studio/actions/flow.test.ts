import { expect, test } from 'vitest';
import { pickAt } from '../../../figure/picking.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { slotOf } from '../../../scene/jobs.ts';
import { sceneFileFor, studioWith, type TestStudio } from '../testing/studio.ts';
import { updateLayer } from './edit.ts';
import { raiseLayer } from './layers.ts';

const slope = (x: number, y: number): number => 0.3 * x + 0.4 * y;
const file = () => square({ u: slope, v: () => [1, 0, 0] });

async function paintsOf(studio: TestStudio, kind: 'vectors' | 'streamlines') {
  const items = (await studio.shown()).items.filter(({ layerId }) => layerId === studio.layer(kind).id);
  return items.map(({ colour, lineWidth }) => [colour, lineWidth]);
}

test('new arrows are white over a dark rim, which turns white under a dark colour', async () => {
  const studio = await studioWith(file());
  const layer = await studio.add('vectors');
  expect(await paintsOf(studio, 'vectors')).toEqual([
    ['#16191f', 3.1],
    ['#ffffff', 1.5],
  ]);
  updateLayer(studio, layer, { colour: '#000080' });
  expect((await paintsOf(studio, 'vectors'))[0]).toEqual(['#ffffff', 3.1]);
});

test('a saved scene keeps plain arrows at its vertices, on the floor', async () => {
  const layers = [
    { kind: 'scalar', field: 'u', raised: true },
    { kind: 'vectors', vector: 'v', colour: 'ink' },
  ];
  const studio = await studioWith(file(), sceneFileFor('square.msh', { layers }));
  expect(await paintsOf(studio, 'vectors')).toEqual([['#16191f', 1.2]]);
  const result = studio.scheduler.computed.results.get(slotOf(studio.layer('vectors')));
  expect([result?.shape?.count, result?.bounds?.max[2]]).toEqual([81, 0]);
});

test('the panel says when arrows are not to scale', async () => {
  const studio = await studioWith(file());
  const layer = await studio.add('vectors', { vector: '[1 + 999*(x + y == 0); 0]', frequency: 1 });
  const notice = () => studio.scheduler.computed.results.get(slotOf(layer))?.notice;
  expect(notice()).toBe('Not to scale above 2.5: 1 of 81 arrows is cut short.');
  updateLayer(studio, layer, { lengths: 'proportional' });
  await studio.settled();
  expect(notice()).toBeUndefined();
});

test('a streamline follows its surface up and down again, and reads the point under it', async () => {
  const studio = await studioWith(file());
  const seed: Vec3 = [0.5, 0.3, 0];
  const layer = await studio.add('streamlines', { line: [seed, seed], count: 1, field: 'u', colour: 'field' });
  for (const isRaised of [true, false]) {
    raiseLayer(studio, studio.layer('scalar'), isRaised);
    const drawn: Vec3 = [0.7, 0.3, isRaised ? slope(0.7, 0.3) : 0];
    const hit = await pickAt(studio.scheduler.port, await studio.shown(), await studio.pixelOf(drawn));
    expect(hit).toMatchObject({
      slot: slotOf(layer, 2),
      point: [expect.closeTo(0.7, 3), expect.closeTo(0.3, 9), 0],
      drawnAt: drawn.map((each) => expect.closeTo(each, 3)),
    });
    expect(hit?.value).toBeCloseTo(slope(hit?.point[0] ?? NaN, 0.3), 12);
  }
});

test('arrows rise with the surface too', async () => {
  const studio = await studioWith(file());
  const layer = await studio.add('vectors', { frequency: 1 });
  raiseLayer(studio, studio.layer('scalar'), true);
  await studio.settled();
  const top = studio.scheduler.computed.results.get(slotOf(layer))?.bounds?.max[2];
  expect(top).toBeCloseTo(slope(1, 1), 9);
});
