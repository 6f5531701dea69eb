import { describe, expect, test } from 'vitest';
import { near } from '../../mesh/testing/near.ts';
import { reportOf } from '../../scene/results.ts';
import { ALL } from '../testing/requests.ts';
import { flat, PLACE, RAISED, solid, span } from './testing/runners.ts';

describe('numbers', () => {
  const measures = { kind: 'measures', ...PLACE, field: 'x' };
  test('integrals are of the shown labels, which are named if some are missing', async () => {
    const all = reportOf(await flat(measures), 'measures');
    expect(all).toMatchObject({ d: 2, warp: null, only: null });
    expect(all?.byGroup.map(([group, { integral }]) => [group, integral])).toEqual(
      near([
        [0, 1 / 8],
        [1, 3 / 8],
      ]),
    );
    expect(reportOf(await flat({ ...measures, hidden: ['2:1'] }), 'measures')?.only).toEqual([1]);
    expect(reportOf(await flat({ ...measures, hidden: ['2:1', '2:2'] }), 'measures')?.total.measure).toBe(0);
  });

  test('under a warp they are taken before or after it, and extremes are marked where they have moved', async () => {
    const setup = { warp: { field: '[x; 0]', scale: 2 } };
    for (const [warped, warp, area] of [
      [false, 'unwarped', 1],
      [true, 'warped', 3],
    ] as const) {
      const report = reportOf(await flat({ ...measures, field: 'u', warped }, setup), 'measures');
      expect([report?.warp, report?.total.measure, report?.drawn.max]).toEqual(near([warp, area, [3, 1, 0]]));
    }
    const cut = await solid({ ...measures, plane: [0, 0, 1, -0.3] }, { warp: { field: '[x; 0; 0]', scale: 1 } });
    expect(reportOf(cut, 'measures')).toMatchObject({ warp: 'unwarped', d: 2 });
  });

  test.each(['', '-'])('a peak of %ssin between the vertices is said to be beyond the colours', async (sign) => {
    expect((await flat({ ...measures, field: `x + ${sign}2*sin(4*pi*x)^2` })).notice).toMatch(/peaks between/);
    expect((await flat(measures)).notice).toBeUndefined();
  });

  test('a probe is drawn where its cell is exploded and raised to, and reads nothing outside', async () => {
    const points = [
      { at: [0.8, 0.1, 0], d: 2 },
      { at: [2, 0, 0], d: 2 },
      { at: [0.8, 0.1, 0], d: 3 },
    ];
    const [inside, ...others] =
      reportOf(await flat({ kind: 'probes', points }, { ...RAISED, explode: 2 }), 'probes')?.probes ?? [];
    expect(inside.drawnAt).toEqual(near([1.3, 0.1, 0.5]));
    expect(inside.reading?.fields).toEqual(
      near([
        { name: 'u', values: [1] },
        { name: 'w', values: [0.8] },
      ]),
    );
    expect(others.map(({ reading, drawnAt }) => [reading, drawnAt])).toEqual([
      [null, [2, 0, 0]],
      [null, [0.8, 0.1, 0]],
    ]);
  });

  test('a plot measures from the start of its line, and has a curve for each field', async () => {
    const job = {
      kind: 'profile',
      field: 'x',
      moreFields: ['u'],
      line: [
        [-1, 0.1, 0],
        [2, 0.1, 0],
      ],
    };
    const result = await flat(job);
    const report = reportOf(result, 'profile');
    expect([report?.length, report?.isChosen, result.notice]).toEqual([3, false, undefined]);
    const distances = [...(report?.distances ?? [])];
    expect([distances[0], distances.at(-1)]).toEqual(near([1, 2]));
    expect(report?.curves.map(({ title, values }) => [title, [...values]])).toEqual(
      near([
        ['x', distances.map((s) => s - 1)],
        ['u', distances.map((s) => s - 0.8)],
      ]),
    );
  });

  test('a brush draws and counts the cells in its range, and the histogram all that are shown', async () => {
    const job = { kind: 'brushed', ...ALL, field: 'x', brush: [0.25, 0.5] };
    const result = await flat(job);
    const report = reportOf(result, 'brushed');
    expect([report?.count, span(result, 0), result.notice]).toEqual(near([8, [0.25, 0.5], undefined]));
    expect(report?.histogram.counts.reduce((sum, each) => sum + each)).toBe(32);
    const warped = await flat({ ...job, brush: null }, { warp: { field: '[x; 0]', scale: 1 } });
    expect([reportOf(warped, 'brushed')?.count, warped.shape?.count]).toEqual([null, 32]);
    expect(warped.notice).toMatch(/before its warp/);
  });

  test('a warp that flattens cells is a defect, which is drawn only when chosen', async () => {
    const setup = { warp: { field: '[-min(x, 0.25); 0]', scale: 1 } };
    expect(reportOf(await flat({ kind: 'defects', finding: null }), 'defects')?.valid).toBe(true);
    const listed = await flat({ kind: 'defects', finding: null }, setup);
    const report = reportOf(listed, 'defects');
    expect([report?.valid, listed.shape]).toEqual([false, undefined]);
    expect(span(await flat({ kind: 'defects', finding: report?.findings[0].kind }, setup), 0)).toEqual(near([0, 0]));
  });

  test('a range over the steps takes in each, and follows the formula', async () => {
    for (const factor of [1, 2]) {
      const { field } = await flat(
        { kind: 'rangeOverSteps', field: 'f' },
        { definitions: [{ name: 'f', formula: `${factor}*w` }] },
      );
      expect(field?.range).toMatchObject({ min: -3 * factor, max: 2 * factor });
    }
  });
});
