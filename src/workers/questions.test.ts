import { describe, expect, test, vi } from 'vitest';
import type { Vec3 } from '../mesh/model/mesh.ts';
import { cube, mshFile, square, type TestFile } from '../mesh/testing/labelledFiles.ts';
import { meshOf } from '../mesh/testing/meshes.ts';
import { near } from '../mesh/testing/near.ts';
import { project } from '../mesh/view/projection.ts';
import { boundsOf, boxBounds, cornersOf, uniteBounds } from './bounds.ts';
import { DirectPort } from './DirectPort.ts';
import type { DataOrder } from './exports.ts';
import { explain } from './failure.ts';
import type { Job } from './jobs/table.ts';
import { Latest } from './Latest.ts';
import { momentOf, stepAt } from './moment.ts';
import type { PickTarget } from './picking.ts';
import { WorkerGone } from './port.ts';
import type { Setup, Summary } from './protocol.ts';
import { ALL, cellsOf, opened, pictureOf, SETUP, sliceAt, viewFrom } from './testing/requests.ts';

async function worker(input: TestFile | number[]) {
  const { api, update } = await opened(Array.isArray(input) ? input : { [input.name]: String(input.bytes) });
  const summary = async (setup: Partial<Setup> = {}) => (await update({}, { ...SETUP, ...setup })).summary as Summary;
  return { api, update, summary };
}
const stepped = () => square({ w: [(x) => x, (x) => 4 * x, (x) => 2 * x], v: (x, y) => [x, y, 0] }, 4);
const defining = (formula: string) => ({ definitions: [{ name: 'u', formula }] });
const isolines = (values: string, plane: number[] | null = null) =>
  ({
    kind: 'isolines',
    ...ALL,
    d: null,
    plane,
    field: 'x',
    count: 0,
    logarithmic: false,
    values,
    extra: [],
    raised: false,
    pins: [],
    writeValues: false,
  }) as Job;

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

describe('data files', () => {
  const written = async (input: TestFile, order: DataOrder, setup: Partial<Setup> = {}) => {
    const answer = await (await worker(input)).api.write({ ...SETUP, ...setup }, order);
    return 'file' in answer ? { ...answer, message: '' } : { ...answer, file: new Blob(), notices: [] };
  };

  test('a slice is written where it lies, with the formulas that work', async () => {
    const definitions = [...SETUP.definitions, { name: 'broken', formula: 'bad' }];
    const { file, notices } = await written(
      cube({}, 2),
      { format: 'msh', job: sliceAt(0.25) },
      { definitions, explode: 1 },
    );
    expect(notices[0]).toMatch(/^The field broken is left out/);
    const { api, summary } = await worker([1]);
    await api.open({ kind: 'files', sources: [{ name: 'cut.msh', data: file }], attached: [] }, { postMessage() {} });
    const { d, bounds, fields } = await summary({ definitions: [] });
    expect([d, bounds.min, bounds.max, fields[0].name, fields[0].range.max]).toEqual(
      near([2, [0, 0, 0.25], [1, 1, 0.25], 'u', 3.75]),
    );
  });

  test('each format is written as itself', async () => {
    const head = async (order: DataOrder) => (await (await written(stepped(), order)).file.text()).slice(0, 200);
    expect(await head({ format: 'vtu', groups: null })).toContain('<VTKFile');
    expect(await head({ format: 'msh', groups: null })).toContain('$MeshFormat');
    expect(await head({ format: 'csv', job: isolines('0.375') })).toContain('0.375');
  });

  test('an empty cut and a line beside the mesh are refused', async () => {
    expect((await written(cube({}, 2), { format: 'vtu', job: sliceAt(5) })).message).toBe(
      'There is nothing to save. The layer is empty.',
    );
    const job: Job = {
      kind: 'profile',
      field: 'u',
      moreFields: [],
      line: [
        [5, 5, 0],
        [6, 5, 0],
      ],
    };
    expect((await written(stepped(), { format: 'csv', job })).message).toMatch(/The line meets no data/);
  });
});

describe('picking from above, at 300 pixels to the unit', async () => {
  const { api, update } = await worker(cube({}, 2));
  await update({
    low: sliceAt(0.2),
    twin: sliceAt(0.2),
    high: sliceAt(0.7),
    lines: isolines('0.3', [0, 0, 1, -0.2]),
    skin: cellsOf('u', 2),
    rim: { kind: 'outlines', ...ALL, planes: [] },
  });
  const view = viewFrom(0, 90, 0);
  const picture = (slots: Record<string, Partial<PickTarget>>) => {
    const plain = pictureOf(view, ...Object.keys(slots));
    return { ...plain, targets: plain.targets.map((target) => ({ ...target, ...slots[target.slot] })) };
  };
  const { x, y } = project(view, [0.3, 0.1, 0]);
  const pick = (slots: Record<string, Partial<PickTarget>>, off = 0) => api.pick(picture(slots), [x + off, y]);

  test('the nearest face wins, the later of two that coincide, and a faint one only alone', async () => {
    expect((await pick({ high: {}, low: {} }))?.slot).toBe('high');
    expect((await pick({ low: {}, twin: {} }))?.slot).toBe('twin');
    expect((await pick({ high: { isFaint: true }, low: {} }))?.slot).toBe('low');
    expect((await pick({ high: { isFaint: true } }))?.slot).toBe('high');
    expect(await pick({ high: {} }, 300)).toBeNull();
  });

  test('an isoline is hit from a few pixels away, more if it is wide, and not through a face', async () => {
    expect(await pick({ low: {}, lines: {} }, 6.5)).toMatchObject({
      slot: 'lines',
      value: 0.3,
      level: { index: 0, value: 0.3 },
    });
    expect(await pick({ low: {}, lines: {} }, 7.5)).toMatchObject({ slot: 'low', level: null });
    expect((await pick({ low: {}, lines: { halfWidth: 3 } }, 7.5))?.slot).toBe('lines');
    expect((await pick({ high: {}, lines: {} }))?.slot).toBe('high');
    expect((await pick({ high: {}, lines: { onTop: true } }))?.slot).toBe('lines');
    expect((await pick({ high: { hides: false }, lines: {} }))?.slot).toBe('lines');
  });

  test('a point is visible on a face and before it, but not behind', async () => {
    const points = [0.1, 0.2, 0.3].map((z): Vec3 => [0.3, 0.1, z]);
    expect(await api.areVisible(picture({ low: {} }), points)).toEqual([false, true, true]);
  });

  test('a hit on an exploded, raised triangle gives its true place, its drawn place and its element', async () => {
    const flat = await worker(square({}, 2));
    await flat.update(
      { a: { ...cellsOf('u'), explode: 2, raised: true } as Job },
      { ...SETUP, raised: ['u'], heightScale: 0.5 },
    );
    const at = project(view, [1.4, 0.1, 0]);
    const hit = await flat.api.pick(pictureOf(view, 'a'), [at.x, at.y]);
    expect(hit).toMatchObject(
      near({ point: [0.9, 0.1, 0], drawnAt: [1.4, 0.1, 0.55], group: 1, value: 1.1, drawnValue: 1.1 }) as object,
    );
    expect(hit?.reading).toMatchObject(
      near({ d: 2, groups: [1], nearestVertexId: 3, cellCentre: [5 / 6, 1 / 6, 0] }) as object,
    );
    expect(hit?.reading.vertexIds.toSorted()).toEqual([2, 3, 6]);
    for (const { point, drawnAt } of hit?.corners ?? []) expect(drawnAt[0] - point[0]).toBeCloseTo(0.5);
  });
});

test('bounds hold a box, the smallest ball about its centre and the outermost points', () => {
  const diamond = boundsOf(Float64Array.of(0, 0, 0, 2, 0, 0, -2, 0, 0, 0, 1, 0, 0, -1, 0));
  expect(diamond).toMatchObject({ min: [-2, -1, 0], max: [2, 1, 0], radius: 2 });
  expect(diamond.hull).toEqual(
    expect.arrayContaining([
      [2, 0, 0],
      [-2, 0, 0],
      [0, 1, 0],
      [0, -1, 0],
    ]),
  );
  expect([boundsOf(Float64Array.of(5, 5, 5)).radius, boxBounds([0, 0, 0], [6, 8, 0]).radius]).toEqual([1, 5]);
  expect(uniteBounds(boxBounds([0, 0, 0], [2, 0, 0]), boxBounds([6, 0, 0], [10, 0, 0]))).toMatchObject({
    min: [0, 0, 0],
    max: [10, 0, 0],
    radius: 5,
  });
  const corners = cornersOf({ min: [0, 0, 0], max: [1, 2, 4] });
  expect(corners.map(([x, y, z]) => x + y + z)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test('a moment is the nearest step, a step within the series or the first that is there', () => {
  expect([0.9, { step: 9 }, { step: 0 }, null].map((moment) => stepAt([0, 1, 5], moment, 1))).toEqual([1, 2, 0, 1]);
  expect([stepAt([], null, 0), momentOf([3, 3], 0), momentOf([3, 3], 1)]).toEqual([0, 3, { step: 1 }]);
});

test('a remembered value is made again when any one key changes', () => {
  const latest = new Latest<number>();
  let made = 0;
  expect(
    [
      [1, 1],
      [1, 1],
      [1, 2],
      [2, 2],
    ].map((keys) => latest.get(keys, () => ++made)),
  ).toEqual([1, 1, 2, 3]);
});

test('a failure is told by its cause', () => {
  expect(explain(new RangeError('Array buffer allocation failed'))).toMatch(/not enough memory/);
  expect(explain(new RangeError('Invalid typed array length: 9'))).toMatch(/not enough memory/);
  for (const name of ['NotReadableError', 'NotFoundError'])
    expect(explain(new DOMException('', name))).toMatch(/changed, moved or locked/);
  expect(explain(new Error('odd'))).toBe('An internal error occurred: odd');
});

test('a stopped port ends the calls under way, and starts no more', async () => {
  const port = new DirectPort();
  const hanging = port.call(() => new Promise(() => {}));
  port.stop();
  const invoke = vi.fn(async () => {});
  await expect(hanging).rejects.toBeInstanceOf(WorkerGone);
  await expect(port.call(invoke)).rejects.toBeInstanceOf(WorkerGone);
  expect(invoke).not.toHaveBeenCalled();
});
