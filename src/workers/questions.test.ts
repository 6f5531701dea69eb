import { describe, expect, test } from 'vitest';
import { near } from '../mesh/testing/near.ts';
import { SETUP } from './testing/requests.ts';
import { defining, stepped, worker } from './testing/worker.ts';

describe('questions', () => {
  test('arrays come eight rows at a time, for the mesh or for a group', async () => {
    const { api } = await worker(stepped());
    const whole = await api.arrays(SETUP, null, 20);
    expect([whole.first, whole.rows, whole.vertices.length, whole.simplices.length]).toEqual([20, 32, 5, 8]);
    expect(whole.vertices.map(({ q }) => q)).toEqual([0, 0.25, 0.5, 0.75, 1].map((x) => [x, 1]));
    expect(whole.simplices.map(({ me, vol }) => [me.length, vol])).toEqual(Array(8).fill([3, 1 / 32]));
    expect((await api.arrays(SETUP, null, 0)).simplices[0].me.toSorted()).toEqual([0, 1, 6]);
    const right = await api.arrays(SETUP, '2:2', 0);
    expect([right.rows, right.vertices[0]]).toEqual([16, { q: [0.5, 0], toGlobal: 2, toParent: 2 }]);
  });

  test('a group is measured before the warp, and a vertex is found after it', async () => {
    const { api } = await worker(stepped());
    const setup = { ...SETUP, warp: { field: 'v', scale: 1 } };
    expect(await api.groupInfo(setup, '2:2')).toMatchObject({ nme: 16, bbox: [0.5, 1, 0, 1] });
    expect(await api.groupInfo(setup, null)).toMatchObject({ nme: 32, bbox: [0, 1, 0, 1] });
    expect((await api.find(setup, 'vertex', 5))?.at).toEqual([2, 0, 0]);
    expect(await api.find(SETUP, 'element', 1)).toEqual(near({ at: [1 / 6, 1 / 12, 0], d: 2 }));
    expect(await api.find(SETUP, 'vertex', 26)).toBeNull();
    expect([...(await api.contacts(SETUP))]).toEqual([['1:1', ['2:1', '2:2']]]);
  });

  test('a trial points at the fault in a formula, and counts the coordinates of a mapping', async () => {
    const { api } = await worker([2, 2]);
    expect(await api.tryFormula({ ...SETUP, ...defining('x + bad') }, 'u', 'x + bad')).toMatchObject({
      start: 4,
      end: 7,
    });
    expect([await api.tryMapping(SETUP, 'x'), await api.tryMapping(SETUP, '[x; y; x*y]')]).toEqual([1, 3]);
    expect(await api.tryMapping(SETUP, '2*bad')).toMatchObject({ start: 2, end: 5 });
  });
});
