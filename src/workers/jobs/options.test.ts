import { describe, expect, test } from 'vitest';
import { endsOfShape } from '../../figure/ranges.ts';
import type { Shape } from '../../mesh/draw/shape.ts';
import { gmshBox, mshText } from '../../mesh/testing/elements.ts';
import { cube, mshFile, square, type TestFile } from '../../mesh/testing/labelledFiles.ts';
import { gridMesh, meshOf } from '../../mesh/testing/meshes.ts';
import { near } from '../../mesh/testing/near.ts';
import { reportOf } from '../../scene/results.ts';
import type { Setup } from '../protocol.ts';
import type { JobResult } from '../requests.ts';
import { ALL, cellsOf, opened, SETUP } from '../testing/requests.ts';
import type { Job } from './table.ts';

/** Runs one job at a time on the unit square or cube in two halves, where u = x + 2y + 3z. */
async function runner(input: TestFile | number[]) {
  const { update } = await opened(Array.isArray(input) ? input : { [input.name]: String(input.bytes) });
  return async (job: object, setup: Partial<Setup> = {}) =>
    (await update({ job: job as Job }, { ...SETUP, ...setup })).results[0][1];
}
const flat = await runner(square({ w: [(x) => x, (x) => -3 * x, (x) => 2 * x] }, 4));
const solid = await runner(cube({}, 2));

/** The corners of each simplex, as they are drawn. */
function simplices({ shape }: JobResult): number[][][] {
  const { d, count, cells, points, frame } = shape as Shape;
  return Array.from({ length: count }, (_, cell) =>
    Array.from(cells.subarray(4 * cell, 4 * cell + d + 1), (v) =>
      frame.centre.map((centre, axis) => centre + frame.radius * points[4 * v + axis]),
    ),
  );
}
function span(result: JobResult, axis: number) {
  const values = simplices(result).flatMap((corners) => corners.map((corner) => corner[axis]));
  return [Math.min(...values), Math.max(...values)];
}
const lengths = (result: JobResult) => simplices(result).map(([a, b]) => Math.hypot(...a.map((x, k) => x - b[k])));
const totalLength = (result: JobResult) => lengths(result).reduce((sum, each) => sum + each, 0);
const PLACE = { ...ALL, d: null, plane: null };
const RAISED = { raised: ['u'], heightScale: 0.5 };

describe('cells', () => {
  const cells = cellsOf('u');
  test('a list chooses labels, and hidden ones are left out', async () => {
    expect(span(await flat({ ...cells, labels: '2' }), 0)).toEqual(near([0.5, 1]));
    expect(span(await flat({ ...cells, hidden: ['2:2'] }), 0)).toEqual(near([0, 0.5]));
    expect((await flat({ ...cells, labels: '7' })).error).toBe('The mesh has no triangles with the labels 7.');
    expect((await flat({ ...cells, d: 3 })).error).toBe('The mesh has no tetrahedra.');
  });

  test('a smooth cut ends on its plane, and a cut by cells on their sides', async () => {
    const cut = { ...cells, planes: [[1, 0, 0, -0.3]] };
    expect(span(await solid({ ...cut, clip: 'smooth' }), 0)).toEqual(near([0, 0.3]));
    expect(span(await solid(cut), 0)).toEqual(near([0, 0.5]));
  });

  test('outlines go round each label, and stop at a cut', async () => {
    const outlines = { kind: 'outlines', ...ALL, labels: '1', planes: [] };
    expect(totalLength(await flat(outlines))).toBeCloseTo(3, 5);
    expect(span(await flat({ ...outlines, planes: [[0, 1, 0, -0.4]] }), 1)).toEqual(near([0, 0.4]));
  });

  test('faces go with hidden cells only on request, and stay if no cell is shown', async () => {
    const boundary = { ...cellsOf('u', 1), hidden: ['2:2'] };
    expect(totalLength(await flat(boundary))).toBeCloseTo(4, 5);
    const following = await flat(boundary, { facesFollowCells: true });
    expect([totalLength(following), span(following, 0)]).toEqual(near([2, [0, 0.5]]));
    expect(totalLength(await flat({ ...boundary, hidden: ['2:1', '2:2'] }, { facesFollowCells: true }))).toBeCloseTo(4);
  });

  test('a slice is exploded with the cells that it cuts, and does not move the view', async () => {
    const result = await solid({ kind: 'slice', ...ALL, plane: [0, 0, 1, -0.3], field: 'u' }, { explode: 2 });
    expect([span(result, 0), span(result, 2)]).toEqual(
      near([
        [-0.5, 1.5],
        [0.3, 0.3],
      ]),
    );
    expect(result.bounds).toBeUndefined();
    expect((await solid({ ...cells, explode: 2 })).bounds).toMatchObject(
      near({ min: [-0.5, 0, 0], max: [1.5, 1, 1] }) as object,
    );
  });

  test('only a layer that asks is raised, and missing values rest on the floor', async () => {
    expect(span(await flat(cells, RAISED), 2)).toEqual(near([0, 0]));
    const partial = { ...cellsOf('2 + sqrt(x - 0.5)'), raised: true };
    const result = await flat(partial, { raised: ['2 + sqrt(x - 0.5)'], heightScale: 1 });
    expect([span(result, 2), result.hasNoData]).toEqual(near([[2, 2 + Math.SQRT1_2], true]));
    expect((await flat(cells)).hasNoData).toBe(false);
  });

  test('a vector colours by its length, between bars', async () => {
    expect((await flat(cellsOf('[3*x; 4*x]'))).field).toMatchObject({
      title: '|[3*x; 4*x]|',
      range: { min: 0, max: 5 },
    });
  });
});

describe('isolines', () => {
  const lines = {
    kind: 'isolines',
    ...PLACE,
    field: 'x',
    count: 3,
    logarithmic: false,
    values: '',
    extra: [],
    raised: false,
    pins: [],
    writeValues: false,
  };
  const report = async (change: object, setup = {}) => reportOf(await flat({ ...lines, ...change }, setup), 'isolines');
  const round = { held: null, within: [null, null] };

  test.each([
    ['even ones divide the range', {}, [0.25, 0.5, 0.75]],
    ['typed and clicked ones are merged in order', { values: '0.6 0.2', extra: [0.6, 0.1] }, [0.1, 0.2, 0.6]],
    ['logarithmic ones divide the decades', { field: '10^(4*x)', logarithmic: true }, [10, 100, 1000]],
    ['round ones come from their own surface', { field: '8*x', labels: '2', round }, [5, 6, 7]],
    ['a held range overrules the surface', { round: { ...round, held: { min: 0, max: 0.4 } } }, [0.1, 0.2, 0.3]],
    ['round ones keep within locked colours', { round: { held: null, within: [0.2, 0.6] } }, [0.3, 0.4, 0.5]],
    ['round logarithmic ones are powers of ten', { field: '10^(4*x)', logarithmic: true, round }, [10, 100, 1000]],
    ['a constant has none', { field: '1', round }, []],
  ])('levels: %s', async (_, change, levels) => {
    expect((await report(change))?.levels).toEqual(near(levels));
  });

  test('a pin takes the nearest curve of its level, and counts them all', async () => {
    const pins = [
      { value: 0.125, near: [0.9, 0.3, 0] },
      { value: 9, near: [0, 0, 0] },
    ];
    expect((await report({ field: 'abs(x - 0.5)', values: '0.125 0.4', pins }))?.pins).toEqual(
      near([{ value: 0.125, at: [0.625, 0.3, 0], group: 1, length: 2, curves: 2, curveLength: 1 }]),
    );
  });

  test('values are written on request, on their line and along it, but not on scraps', async () => {
    expect((await report({}))?.labelSites).toEqual([]);
    const sites = (await report({ values: '0.3 0.6', writeValues: true }))?.labelSites ?? [];
    expect(sites.map(({ value, at, along }) => [value, at[0], Math.abs(along[1])]).sort()).toEqual(
      near([
        [0.3, 0.3, 1],
        [0.6, 0.6, 1],
      ]),
    );
    expect((await report({ field: 'x + y', values: '0.05', writeValues: true }))?.labelSites).toEqual([]);
  });

  test('raised lines and their pins stand at their level', async () => {
    const change = { field: 'u', values: '1.1', raised: true, pins: [{ value: 1.1, near: [0, 0, 0] }] };
    expect(span(await flat({ ...lines, ...change }, RAISED), 2)).toEqual(near([0.55, 0.55]));
    expect((await report(change, RAISED))?.pins[0].at).toEqual(near([0.22, 0.44, 0.55]));
  });

  test('cell data is said to be averaged, and curves are refused', async () => {
    expect((await flat({ ...lines, field: 'quality()' })).notice).toMatch(/per cell/);
    expect((await flat(lines)).notice).toBeUndefined();
    expect((await flat({ ...lines, d: 1 })).error).toMatch(/lie on surfaces/);
  });
});

test('an isosurface lies at its value, zero too, within its labels, and is coloured by another field', async () => {
  const result = await solid({ kind: 'isosurface', ...ALL, labels: '1', of: 'z - 0.3', value: 0, field: 'y' });
  expect(result.report).toEqual(near({ kind: 'isosurface', value: 0, min: -0.3, max: 0.7, area: 0.5 }));
  expect([span(result, 2), result.field?.name]).toEqual(near([[0.3, 0.3], 'y']));
});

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
