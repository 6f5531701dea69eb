import { describe, expect, test } from 'vitest';
import { near } from '../../mesh/testing/near.ts';
import { flat, lengths, PLACE, RAISED, simplices, solid, span, totalLength } from './testing/runners.ts';

describe('arrows', () => {
  const arrows = {
    kind: 'arrows',
    ...PLACE,
    vector: '[1; 0]',
    field: null,
    frequency: 1,
    scale: 1,
    lengths: 'proportional',
  };
  test('they stand at every n-th vertex, grow with their scale and widen the view', async () => {
    const one = await flat(arrows);
    const [length] = lengths(one);
    expect([one.shape?.count, one.bounds?.max[0], one.notice]).toEqual(near([25, 1 + length, undefined]));
    expect(lengths(await flat({ ...arrows, scale: 2 }))[0]).toBeCloseTo(2 * length, 5);
    expect((await flat({ ...arrows, frequency: 5 })).shape?.count).toBe(5);
    expect((await flat({ ...arrows, vector: '[0; 0]' })).notice).toBe('The vector is zero or missing here.');
  });

  test('they follow a formula that changes under the same name', async () => {
    for (const sign of [1, -1]) {
      const [[tail, tip]] = simplices(
        await flat({ ...arrows, vector: 'V' }, { definitions: [{ name: 'V', formula: `[${sign}; 0]` }] }),
      );
      expect(Math.sign(tip[0] - tail[0])).toBe(sign);
    }
  });

  test('on a slice they start in its plane, and leave the view alone', async () => {
    const result = await solid({ ...arrows, vector: '[1; 0; 0]', plane: [0, 0, 1, -0.3] });
    expect([span(result, 2), result.bounds]).toEqual(near([[0.3, 0.3], undefined]));
  });

  test('on a slope they tilt with it and keep their length', async () => {
    const [length] = lengths(await flat({ ...arrows, labels: '1' }));
    const riding = await flat({ ...arrows, labels: '1', height: 'u' }, RAISED);
    for (const [x, y, z] of simplices(riding).flat()) expect(z).toBeCloseTo(x / 2 + y, 4);
    for (const each of lengths(riding)) expect(each).toBeCloseTo(length, 4);
  });
});

describe('streamlines', () => {
  const job = {
    kind: 'streamlines',
    ...PLACE,
    vector: '[1; 0]',
    field: null,
    count: 2,
    line: [
      [0.4, 0.3, 0],
      [0.4, 0.7, 0],
    ],
    headsOnly: false,
  };
  test('each seed gives a line through the mesh, on the raised surface if asked', async () => {
    expect(totalLength(await flat(job))).toBeCloseTo(2, 2);
    expect(totalLength(await flat({ ...job, count: 3 }))).toBeCloseTo(3, 2);
    for (const [x, y, z] of simplices(await flat({ ...job, height: 'u' }, RAISED)).flat())
      expect(z).toBeCloseTo(x / 2 + y, 4);
  });

  test.each([null, 1])('each line has one short head that points downstream, at a density of %s', async (density) => {
    const heads = simplices(await flat({ ...job, density, headsOnly: true }));
    expect(heads).toHaveLength(2);
    for (const [tail, tip] of heads) {
      expect(tip[0] - tail[0]).toBeGreaterThan(0.03);
      expect(tip[0] - tail[0]).toBeLessThan(0.2);
      expect(tip[1]).toBeCloseTo(tail[1], 5);
    }
  });

  test('they say when nothing flows, and when the vector is averaged', async () => {
    expect((await flat({ ...job, vector: '[0; 0]' })).notice).toBe('No seed lies where there is a flow.');
    expect((await flat({ ...job, vector: 'grad(w)' })).notice).toMatch(/jumps between cells/);
    expect((await flat(job)).notice).toBeUndefined();
  });
});
