import { expect, test } from 'vitest';
import type { Vec3 } from '../mesh/model/mesh.ts';
import { gmshBox, mshText, toBall } from '../mesh/testing/elements.ts';
import { project } from '../mesh/view/projection.ts';
import type { MeshApi } from './api.ts';
import type { Job } from './jobs/table.ts';
import { ALL, cellsOf, opened, pictureOf, SETUP, sliceAt, viewFrom } from './testing/requests.ts';

const FROM_ABOVE = viewFrom(0, 90, 0);
const defining = (formulas: Record<string, string>) => ({
  ...SETUP,
  definitions: Object.entries(formulas).map(([name, formula]) => ({ name, formula })),
});

function pickAt(api: MeshApi, point: Vec3) {
  const { x, y } = project(FROM_ABOVE, point);
  return api.pick(pictureOf(FROM_ABOVE, 'job'), [x, y]);
}

test.each([0, 0.3])('a slice large enough to be pooled is picked after any drag, exploded by %d', async (explode) => {
  const { api, update } = await opened([30, 30, 30]);
  for (const z of [0.41, 0.52, 0.52, 0.63]) {
    await update({ job: sliceAt(z) }, { ...SETUP, explode });
    const hit = await pickAt(api, [0.31, 0.62, z]);
    const [x, y] = hit?.point ?? [NaN, NaN];
    expect(hit?.point[2]).toBeCloseTo(z, 12);
    expect(hit?.drawnAt.slice(0, 2)).toEqual([0.31, 0.62].map((each) => expect.closeTo(each, 9)));
    expect([hit?.value, hit?.reading.elementId]).toEqual([expect.closeTo(x + 2 * y + 3 * z, 9), expect.any(Number)]);
  }
});

test('a streamline reads the element under the pointer, as a pin there does', async () => {
  const grid = gmshBox(2, 7);
  const { api, update } = await opened({ 'a.msh': mshText(grid, { p: (x, y) => Math.sin(9 * x) * y }) });
  const setup = defining({ v: '[1; 0.3]' });
  const line: [Vec3, Vec3] = [
    [0.1, 0.23, 0],
    [0.1, 0.23, 0],
  ];
  const job: Job = {
    kind: 'streamlines',
    ...ALL,
    d: null,
    plane: null,
    vector: 'v',
    field: 'p',
    count: 1,
    line,
    headsOnly: false,
  };
  await update({ job }, setup);
  for (let x = 0.013; x < 1; x += 0.0171) {
    const at: Vec3 = [x, 0.2 + 0.3 * x, 0];
    const hit = await pickAt(api, at);
    const { report } = (await update({ pin: { kind: 'probes', points: [{ at, d: 2 }] } }, setup)).results[0][1];
    const pinned = report?.kind === 'probes' ? report.probes[0].reading : null;
    expect([hit?.reading.elementId, hit?.value]).toEqual([
      pinned?.elementId,
      expect.closeTo(pinned?.fields.find(({ name }) => name === 'p')?.values[0] ?? NaN, 8),
    ]);
  }
});

test('a formula is read at the point itself, where the picture shows a straight line between vertices', async () => {
  const { api, update } = await opened([2, 2, 2]);
  await update({ job: sliceAt(0.5) }, defining({ u: 'x^2' }));
  expect(await pickAt(api, [0.25, 0.1, 0.5])).toMatchObject({
    value: expect.closeTo(0.0625, 9),
    drawnValue: expect.closeTo(0.125, 9),
  });
});

test.each([null, 2, 7])('a curved skin and its slice read the true element, at a detail of %s', async (detail) => {
  const { api, update } = await opened({
    'a.msh': mshText(gmshBox(92, 2, toBall), { u: (x, y, z) => x + 2 * y + 3 * z }),
  });
  const skin = cellsOf('u');
  for (const job of [skin, sliceAt(0.3)]) {
    const { summary } = await update({ job }, { ...defining({}), detail });
    const hit = await pickAt(api, [0.31, 0.42, 0]);
    const [x, y, z] = hit?.point ?? [NaN, NaN, NaN];
    expect(hit?.value).toBeCloseTo(x + 2 * y + 3 * z, 9);
    expect(job === skin ? Math.hypot(x, y, z) : z + 0.7).toBeCloseTo(1, detail === 2 ? 1 : 2);
    expect([summary?.order, summary?.detail]).toEqual([3, detail ?? expect.any(Number)]);
  }
});

test('a drag gets a coarse picture only where the full picture is heavy, and reads true values on it', async () => {
  const { api, update } = await opened({ 'a.msh': mshText(gmshBox(12, 4), { u: (x, y) => x * x + y }) });
  const sliced = (detail: number | null, isDragging: boolean) =>
    update({ job: sliceAt(0.3) }, { ...defining({}), detail }, isDragging);
  const [automatic, full, coarse] = [await sliced(null, true), await sliced(32, false), await sliced(32, true)];
  expect([automatic, full, coarse].map(({ isCoarse }) => isCoarse)).toEqual([false, false, true]);
  expect(coarse.results[0][1].shape?.count).toBeLessThan((full.results[0][1].shape?.count ?? 0) / 2);
  expect((await pickAt(api, [0.31, 0.42, 0.3]))?.value).toBeCloseTo(0.31 ** 2 + 0.42, 9);
});
