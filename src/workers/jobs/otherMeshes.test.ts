import { describe, expect, test } from 'vitest';
import { endsOfShape } from '../../figure/ranges.ts';
import type { Shape } from '../../mesh/draw/shape.ts';
import { gmshBox, mshText } from '../../mesh/testing/elements.ts';
import { mshFile } from '../../mesh/testing/labelledFiles.ts';
import { gridMesh, meshOf } from '../../mesh/testing/meshes.ts';
import { near } from '../../mesh/testing/near.ts';
import { reportOf } from '../../scene/results.ts';
import { ALL, cellsOf, opened, SETUP } from '../testing/requests.ts';
import type { Job } from './table.ts';

describe('on other meshes', () => {
  const QUADRANGLE = 3;
  const NINE_NODES = 10;

  test('a flat colour is the mean over the whole element, unless the field is raised', async () => {
    const { update } = await opened({ 'm.msh': mshText(gmshBox(QUADRANGLE)) });
    const ends = async (change: object) =>
      endsOfShape((await update({ job: { ...cellsOf('u'), ...change } })).results[0][1].shape as Shape);
    expect([await ends({ flat: true }), await ends({}), await ends({ flat: true, raised: true })]).toEqual(
      near([
        [1.5, 1.5],
        [0, 3],
        [0, 3],
      ]),
    );
  });

  test('a curved element is counted once, read with all its nodes, and drawn in the detail that is asked for', async () => {
    const { update } = await opened({ 'm.msh': mshText(gmshBox(NINE_NODES), { p: (x) => (x - 0.25) ** 2 }) });
    const probes: Job = { kind: 'probes', points: [{ at: [0.1, 0.2, 0], d: 2 }] };
    const counts: number[] = [];
    for (const detail of [4, 8]) {
      const { summary, results } = await update({ probes, cells: cellsOf('p') }, { ...SETUP, detail });
      expect(summary).toMatchObject({ elements: 1, order: 2, detail });
      expect(summary?.fields[1].range.min).toBeCloseTo(0, 2);
      expect(reportOf(results[0][1], 'probes')?.probes[0].reading?.vertexIds).toHaveLength(9);
      counts.push(results[1][1].shape?.count ?? 0);
    }
    expect(counts[1]).toBe(4 * counts[0]);
  });

  test('the unlabelled boundary keeps to the shown cells and to the cut, and is whole if no cell is shown', async () => {
    const points = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ];
    const cells = [{ vertices: [0, 1, 2], label: 1 }, { vertices: [0, 2, 3], label: 2 }, { vertices: [0, 1] }];
    const { update } = await opened({ 'm.msh': String(mshFile('', meshOf(2, points, cells)).bytes) });
    const count = async (change: object) =>
      (await update({ job: { kind: 'unlabelled', d: 1, hidden: [], planes: [], clip: 'cells', ...change } }))
        .results[0][1].shape?.count;
    const changes = [
      {},
      { hidden: ['2:1'] },
      { hidden: ['2:2'] },
      { hidden: ['2:1', '2:2'] },
      { planes: [[1, 0, 0, -0.5]] },
    ];
    const counts = [];
    for (const change of changes) counts.push(await count(change));
    expect(counts).toEqual([3, 2, 1, 3, 2]);
  });

  test('a plot across a hole has a gap there, and a normal in a flat mesh is sent to its boundary', async () => {
    const apart = meshOf(1, [[0], [1], [2], [3]], [{ vertices: [0, 1] }, { vertices: [2, 3] }]);
    const line = await opened({ 'm.msh': String(mshFile('', apart).bytes) });
    const { results } = await line.update({
      job: {
        kind: 'profile',
        field: 'x',
        moreFields: [],
        line: [
          [0, 0, 0],
          [3, 0, 0],
        ],
      },
    });
    const report = reportOf(results[0][1], 'profile');
    expect([[...(report?.distances ?? [])], [...(report?.curves[0].values ?? [])]]).toEqual(
      near([
        [0, 1, 1, 2, 3],
        [0, 1, NaN, 2, 3],
      ]),
    );

    const flat = await opened({ 'm.msh': String(mshFile('', gridMesh(2, 2)).bytes) });
    const measures = (d: number): Job => ({ kind: 'measures', ...ALL, d, plane: null, field: 'dot([x; y], normal)' });
    const [[, inside], [, around]] = (await flat.update({ inside: measures(2), around: measures(1) })).results;
    expect([inside.notice, around.notice]).toEqual([expect.stringContaining('choose the boundary'), undefined]);
    expect(reportOf(around, 'measures')?.total.integral).toBeCloseTo(2);
  });
});
