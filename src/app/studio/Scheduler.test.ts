import { afterEach, expect, test, vi } from 'vitest';
import { gmshBox, mshText } from '../../mesh/testing/elements.ts';
import { cube } from '../../mesh/testing/labelledFiles.ts';
import { HIGHLIGHT_SLOT, slotOf } from '../../scene/jobs.ts';
import { MeshApi } from '../../workers/api.ts';
import { orbit } from './actions/camera.ts';
import { hitAt } from './actions/clicks.ts';
import { nudgePlane, updateLayer, updateMesh, updatePlane, updateScale } from './actions/edit.ts';
import { recolourGroup } from './actions/groups.ts';
import { goToStep } from './actions/time.ts';
import { studioWith } from './testing/studio.ts';

/** A studio on a sliced cube, with the requests that its worker gets from then on. */
async function watched() {
  const studio = await studioWith(cube({ u: [(x) => x, (_, y) => y] }));
  await studio.add('slice');
  await studio.add('isolines');
  const update = vi.spyOn(MeshApi.prototype, 'update');
  const kinds = () => update.mock.calls.map(([{ jobs }]) => jobs.map(([, job]) => job.kind));
  return { studio, update, kinds };
}

afterEach(() => vi.restoreAllMocks());

test('colours, opacity, names and the camera compute nothing', async () => {
  const { studio, kinds } = await watched();
  updateScale(studio, 'u', { map: 'jet', bands: 4 });
  updateLayer(studio, studio.layer('slice'), { opacity: 0.5, name: 'Cut' });
  recolourGroup(studio, studio.group('3:1')[0], '#123456');
  orbit(studio, 10, 10);
  expect((await studio.shown()).items.map(({ opacity }) => opacity)).toContain(0.5);
  expect(kinds()).toEqual([]);
});

test('a burst of edits makes two requests, each with the slice and its isolines, and ends on the last', async () => {
  const { studio, kinds } = await watched();
  for (let step = 1; step <= 20; step++)
    updatePlane(studio, studio.history.scene.planes[0], { normal: [0, 0, 1], point: [0, 0, step / 25] }, 'drag');
  await studio.settled();
  expect(kinds()).toEqual([
    ['slice', 'isolines'],
    ['slice', 'isolines'],
  ]);
  const hit = await hitAt(studio, await studio.pixelOf([0.52, 0.52, 0.8]));
  expect(hit?.point[2]).toBeCloseTo(0.8, 12);
});

test('another step computes every layer again', async () => {
  const { studio, kinds } = await watched();
  goToStep(studio, 1);
  await studio.settled();
  expect(kinds()).toEqual([['cells', 'slice', 'isolines', 'rangeOverSteps', 'spread']]);
  expect(studio.scheduler.summary.time).toBe(0.5);
});

test('a hidden layer, and a highlight that has ended, are let go by the worker', async () => {
  const { studio, update } = await watched();
  const slot = slotOf(studio.layer('isolines'));
  studio.ui.highlightGroup('3:2');
  await studio.settled();
  expect([...(studio.scheduler.computed.results.get(HIGHLIGHT_SLOT)?.shape?.groups ?? [])]).toEqual([1]);
  studio.ui.highlightGroup(null);
  updateLayer(studio, studio.layer('isolines'), { visible: false });
  await studio.settled();
  expect(update.mock.calls.flatMap(([{ released }]) => released)).toEqual([HIGHLIGHT_SLOT, slot]);
  expect([slot, HIGHLIGHT_SLOT].filter((each) => studio.scheduler.computed.results.has(each))).toEqual([]);
});

test('a failed request is reported, and the next one computes everything', async () => {
  const { studio, update, kinds } = await watched();
  update.mockRejectedValueOnce(new Error('planted'));
  goToStep(studio, 1);
  await studio.settled();
  expect(studio.lastMessage()).toBe('planted');
  updateLayer(studio, studio.layer('slice'), { opacity: 0.5 });
  await studio.settled();
  expect([kinds()[1], studio.scheduler.summary.time]).toEqual([kinds()[0], 0.5]);
});

test('a picture that was coarse during a drag is finished when the drag ends', async () => {
  const studio = await studioWith({ name: 'box.msh', bytes: mshText(gmshBox(12, 4), { u: (x, y) => x * x + y }) });
  const slice = await studio.add('slice');
  updateLayer(studio, studio.layer('scalar'), { visible: false });
  updateMesh(studio, { detail: 32 });
  const triangles = async () =>
    (await studio.shown()).items.find(({ layerId }) => layerId === slice.id)?.shape.count ?? NaN;
  await triangles();
  studio.scheduler.setDragging(true);
  nudgePlane(studio, studio.history.scene.planes[0], 7);
  const coarse = await triangles();
  studio.scheduler.setDragging(false);
  expect(await triangles()).toBeGreaterThan(2 * coarse);
});

test('a crashed worker is replaced with scene and history, but not again and again', async () => {
  const { studio } = await watched();
  const { scene, past } = studio.history.state;
  const crashed = studio.scheduler.port;
  crashed.onCrash();
  await expect.poll(studio.lastMessage).toContain('was restarted');
  expect(studio.history.state).toMatchObject({ scene, past });
  expect([crashed.isGone, studio.scheduler.port.isGone]).toEqual([true, false]);
  studio.scheduler.port.onCrash();
  await expect.poll(studio.lastMessage).toContain('crashed again');
});
