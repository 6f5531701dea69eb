import { describe, expect, test } from 'vitest';
import { mshFile } from '../mesh/testing/labelledFiles.ts';
import { meshOf } from '../mesh/testing/meshes.ts';
import { near } from '../mesh/testing/near.ts';
import type { Job } from './jobs/table.ts';
import type { Setup } from './protocol.ts';
import { defining, stepped, worker } from './testing/worker.ts';

describe('the stage', () => {
  test('each changed setting gives a changed mesh, one after another in one worker', async () => {
    const { summary } = await worker(stepped());
    const widths: [Partial<Setup>, number][] = [
      [{ mapping: ['2*x', 'y'] }, 2],
      [{ mapping: ['3*x', 'y'] }, 3],
      [{ mapping: ['x + t', 'y'], time: 0.5 }, 1.5],
      [{ mapping: ['x + t', 'y'], time: 1 }, 2],
      [{ mapping: ['w', 'y'], time: 0.5 }, 4],
      [{ mapping: ['w', 'y'], time: 1 }, 2],
      [{ warp: { field: 'v', scale: 2 } }, 3],
      [{ warp: { field: 'v', scale: 3 } }, 4],
      [{ warp: { field: 'u', scale: 1 }, ...defining('[x; 0]') }, 2],
      [{ warp: { field: 'u', scale: 1 }, ...defining('[5*x; 0]') }, 6],
      [{}, 1],
    ];
    for (const [setup, width] of widths)
      expect((await summary(setup)).bounds.max[0], JSON.stringify(setup)).toBeCloseTo(width);
    expect((await summary({ mapping: ['2*x', 'y'] })).groups[0].measure).toBeCloseTo(1);
  });

  test('a timing renumbers the steps, for values and for t', async () => {
    const { summary } = await worker(stepped());
    for (const start of [10, 20]) {
      const { times, time, fields } = await summary({
        timing: { start, step: 2 },
        time: start + 2,
        ...defining('w + t'),
      });
      expect([times, time, fields[0].range.max]).toEqual([[start, start + 2, start + 4], start + 2, start + 6]);
    }
  });

  test('a section starts in the middle, stops at the ends and gives formulas its coordinate', async () => {
    const { summary } = await worker([1, 1, 1, 1]);
    for (const [section, at] of [
      [[], 0.5],
      [[0.25], 0.25],
      [[7], 1],
      [[-7], 0],
    ] as const) {
      const { sections, fields, sourceDim, dim } = await summary({ section, ...defining('x4') });
      expect([sections, fields[0].range.max, sourceDim, dim]).toEqual(near([[{ min: 0, max: 1, at }], at, 4, 3]));
    }
  });

  test('the summary counts the mesh and describes each field, formulas first', async () => {
    const summary = await (await worker(stepped())).summary();
    expect(summary).toMatchObject({
      dim: 2,
      d: 2,
      nq: 25,
      simplices: 32,
      elements: null,
      order: 0,
      lift: null,
      unlabelled: null,
    });
    expect(summary.groups.map(({ key, measure }) => [key, measure])).toEqual(
      near([
        ['2:1', 0.5],
        ['2:2', 0.5],
        ['1:1', 4],
      ]),
    );
    expect(summary.fields.map(({ title, steps, isOrderOpen }) => [title, steps, isOrderOpen])).toEqual([
      ['u', 1, false],
      ['w', 3, false],
      ['|v|', 1, false],
    ]);
  });

  test('the boundary without a label is measured, and drawn by the layer of faces alone', async () => {
    const cells = [{ vertices: [0, 1, 2] }, { vertices: [0, 1], label: 5 }];
    const { summary, update } = await worker(
      mshFile(
        't.msh',
        meshOf(
          2,
          [
            [0, 0],
            [3, 0],
            [0, 4],
          ],
          cells,
        ),
      ),
    );
    expect((await summary()).unlabelled).toBeNull();
    expect((await summary({ showsUnlabelled: true })).unlabelled).toMatchObject({
      key: '1:none',
      d: 1,
      cells: 2,
      measure: 9,
    });
    const job = (d: number): Job => ({ kind: 'unlabelled', d, hidden: [], planes: [], clip: 'cells' });
    expect((await update({ a: job(1), b: job(2) })).results.map(([, { shape }]) => shape?.count)).toEqual([
      2,
      undefined,
    ]);
  });

  test.each([
    ['true to scale if readable', [2, 2], 'x', 2, 0, 1],
    ['lowered if tall', [2, 2], '100*x', 2, 0, 0.45],
    ['heightened if low', [2, 2], 'x/100', 2, 0, 0.45],
    ['given room if level', [2, 2], '0', 2, -0.225, 0.225],
    ['a graph along y over a line', [2], 'x', 1, 0, 0.62],
  ])('heights are %s', async (_, cells, formula, axis, low, high) => {
    const { lift, bounds } = await (await worker(cells)).summary({ raised: [formula] });
    expect([lift?.axis, bounds.min[axis], bounds.max[axis]]).toEqual(near([axis, low, high]));
  });

  test('heights have one scale for all steps and for all raised fields', async () => {
    const { summary } = await worker(stepped());
    for (const time of [0, 1]) expect((await summary({ raised: ['w'], time })).lift?.scale).toBeCloseTo(0.45 / 4);
    const { bounds } = await summary({ raised: ['x', '-2*y'], heightScale: 1 });
    expect([bounds.min[2], bounds.max[2]]).toEqual([-2, 1]);
  });
});
