import { expect, test } from 'vitest';
import { CUBE } from '../elements/referenceCell.ts';
import { pvd } from '../formats/testing/vtkFiles.ts';
import type { SiMesh } from '../index.ts';
import { boxOf, gmshBox, mshText, open, vtuText } from '../testing/elements.ts';

/** The unit cube, moved along x, with a constant field. */
const vtu = (u: number, { time = undefined as number | undefined, shift = 0, n = 1 } = {}) =>
  vtuText(
    boxOf(CUBE, CUBE.corners, 12, n, ([x, y, z]) => [x + shift, y, z]),
    { onPoints: { u: () => u }, time },
  );
const list = (...entries: [number, string][]) => new TextDecoder().decode(pvd(entries));
const view = (time: number, u: number) => `$ElementData\n1\n"u"\n1\n${time}\n3\n0\n1\n1\n1 ${u}\n$EndElementData\n`;
const MSH = mshText(gmshBox(5));
const meanAt = async (Th: SiMesh, time: number, formula = 'u') =>
  Number((await Th.atTime(time)).statistics(formula).mean?.toFixed(9));
const history = (Th: SiMesh, formula?: string) =>
  Promise.all(Th.times.map(async (time) => [time, await meanAt(Th, time, formula)]));

const legacy = (time: number, u: number) =>
  `# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\nFIELD FieldData 1\nTIME 1 1 double\n${time}\nPOINTS 8 int\n${CUBE.corners.flat().join(' ')}
CELLS 1 9\n8 0 1 2 3 4 5 6 7\nCELL_TYPES 1\n12\nCELL_DATA 1\nSCALARS u float\n${u}\n`;

test.each<[string, Record<string, string>]>([
  ['one Gmsh file', { 'a.msh': MSH + view(0.5, 1) + view(2, 3) }],
  ['numbered Gmsh files', { 'a_1.msh': MSH + view(0.5, 1), 'a_2.msh': MSH + view(2, 3) }],
  ['a .pvd', { 'a.pvd': list([0.5, 'x.vtu'], [2, 'y.vtu']), 'x.vtu': vtu(1, { time: 9 }), 'y.vtu': vtu(3) }],
  [
    'a .series',
    {
      'a.vtu.series': '{"files": [{"name": "x.vtu", "time": 0.5}, {"name": "y.vtu", "time": 2},]}',
      'x.vtu': vtu(1),
      'y.vtu': vtu(3),
    },
  ],
  ['TimeValue arrays', { 's_200.vtu': vtu(1, { time: 0.5 }), 's_100.vtu': vtu(3, { time: 2 }) }],
  ['TIME arrays', { 's_1.vtk': legacy(0.5, 1), 's_2.vtk': legacy(2, 3) }],
  ['files without numbers', { 'initial.vtu': vtu(1, { time: 0.5 }), 'final.vtu': vtu(3, { time: 2 }) }],
])('steps in %s behave alike', async (_, files) => {
  const Th = await open(files);
  expect([Th.time, await history(Th), await meanAt(Th, 1.7, 't')]).toEqual([
    0.5,
    [
      [0.5, 1],
      [2, 3],
    ],
    2,
  ]);
  const moved = await open(files, { trans: ['x + t', 'y', 'z*2'] });
  expect(await history(moved.withField('w', 'u*t').extract({ d: 3 }), 'x + w')).toEqual([
    [0.5, 1.5],
    [2, 8.5],
  ]);
  expect(await history(await open(files, { times: { start: 10, step: 0.1 } }), 'u + t')).toEqual([
    [10, 11],
    [10.1, 13.1],
  ]);
  expect((await (await Th.atTime(2)).atTime(0)).probe([0.5, 0.5, 0.5])?.fields[0].values).toEqual([1]);
});

test('steps share their arrays while the mesh stays the same', async () => {
  const Th = await open({ 's0.vtu': vtu(0), 's1.vtu': vtu(1), 's2.vtu': vtu(2, { n: 2 }) });
  const [same, refined] = [await Th.atTime(1), await Th.atTime(2)];
  expect([same.mesh.q === Th.mesh.q, same.mesh.cells === Th.mesh.cells, refined.nq]).toEqual([true, true, 27]);
});

test("another file's step is never answered with this one's values", async () => {
  const Th = await open({ 's0.vtu': vtu(0), 's1.vtu': vtu(1) });
  expect(() => Th.probe([0.5, 0.5, 0.5], { time: 1 })).toThrow(/await Th.atTime\(1\)/);
  expect(() => Th.eval('u', { time: 1 })).toThrow(/atTime/);
  expect(Th.eval('u', { time: 0.2 })[0]).toBe(0);
});

test('a missing step is named, and the others open', async () => {
  const Th = await open({
    'a.pvd': list([0, '0/u.vtu'], [1, '1/u.vtu'], [2, '2/u.vtu']),
    '1/u.vtu': vtu(1),
    '2/u.vtu': vtu(2),
  });
  expect([Th.times, Th.time, await meanAt(Th, 2)]).toEqual([[0, 1, 2], 1, 2]);
  await expect(Th.atTime(0)).rejects.toThrow(/t = 0 needs 0\/u.vtu/);
});

test.each<Record<string, string>>([
  { 'a.pvd': list([0, 's0.vtu'], [1, 's1.vtu'], [1, 's2.vtu']), 's0.vtu': vtu(0), 's1.vtu': vtu(1), 's2.vtu': vtu(2) },
  { 's0.vtu': vtu(0, { time: 0 }), 's1.vtu': vtu(1, { time: 1 }), 's2.vtu': vtu(2, { time: 1 }) },
  { 'a.msh': MSH + view(0, 0) + view(1, 1) + view(1, 2) },
])('a repeated time keeps the later entry, with a notice, case %#', async (files) => {
  const Th = await open(files);
  expect([await history(Th), (await Th.atTime(1)).statistics('1').measure]).toEqual([
    [
      [0, 0],
      [1, 2],
    ],
    expect.closeTo(1, 12),
  ]);
  expect(Th.mesh.notices.join()).toMatch(/time 1 is given more than once/);
});

test.each(['sol_000S.R', 'sol_S_R', 'sol_pR_00S'])(
  'the files %s are steps of pieces, and the notice says so',
  async (pattern) => {
    const named = (step: number, rank: number) => [
      `${pattern.replace('S', `${step}`).replace('R', `${rank}`)}.vtu`,
      vtu(step, { shift: rank }),
    ];
    const Th = await open(Object.fromEntries([0, 1, 2].flatMap((step) => [named(step, 0), named(step, 1)])));
    expect([await history(Th), Th.bbox[1]]).toEqual([
      [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
      2,
    ]);
    expect(Th.mesh.notices[0]).toMatch(/3 time steps of 2 pieces each/);
  },
);

test('numbered files that lie side by side are pieces, unless the user says otherwise', async () => {
  const files = { 'out0.vtu': vtu(0), 'out1.vtu': vtu(1, { shift: 1 }) };
  const [pieces, steps] = [await open(files), await open(files, { numbers: 'steps' })];
  expect([pieces.times, pieces.bbox[1], pieces.mesh.notices, steps.times]).toEqual([
    [0],
    2,
    [expect.stringMatching(/2 pieces/)],
    [0, 1],
  ]);
  const moving = { 'out0.vtu': vtu(0), 'out1.vtu': vtu(1, { shift: 5 }) };
  expect([(await open(moving)).times, (await open(moving, { numbers: 'pieces' })).bbox[1]]).toEqual([[0, 1], 6]);
  expect((await open({ 'a.pvd': list([0, 'out0.vtu'], [0, 'out1.vtu']), ...files })).bbox[1]).toBe(2);
});

test.each<[string[], number[]]>([
  [
    ['t_-1.0', 't_-0.5', 't_0.0', 't_0.5'],
    [-1, -0.5, 0, 0.5],
  ],
  [
    ['t-0.5', 't0.5'],
    [-0.5, 0.5],
  ],
  [
    ['t_-2', 't_-1'],
    [-2, -1],
  ],
  [
    ['step-1', 'step-2'],
    [1, 2],
  ],
  [
    ['t_5.0E-02', 't_1.0E-01', 't_1.5D+00'],
    [0.05, 0.1, 1.5],
  ],
])('the files %j are at the times %j', async (stems, times) => {
  const Th = await open(Object.fromEntries(stems.map((stem, i) => [`${stem}.vtu`, vtu(i)])));
  expect(await history(Th)).toEqual(times.map((time, i) => [time, i]));
});

test('a piece that one step lacks is named, and a lasting change in their number is told', async () => {
  const files = (...steps: number[]) =>
    Object.fromEntries(
      steps.flatMap((pieces, step) =>
        Array.from({ length: pieces }, (_, piece) => [`sol-00${step}.${piece}.vtu`, vtu(step, { shift: piece })]),
      ),
    );
  const Th = await open(files(2, 1, 2));
  expect([Th.mesh.notices.join(), await meanAt(Th, 2)]).toEqual([expect.stringContaining('sol-001.1.vtu'), 2]);
  await expect(Th.atTime(1)).rejects.toMatchObject({ missing: ['sol-001.1.vtu'] });
  const restarted = await open(files(2, 2, 3, 3));
  expect([restarted.mesh.notices.join(), (await history(restarted)).length]).toEqual([
    expect.stringContaining('2 to 3 pieces'),
    4,
  ]);
});

test('pieces are told from steps by more than the first two files, and in both directions', async () => {
  const timesOf = async (...texts: string[]) =>
    (await open(Object.fromEntries(texts.map((text, i) => [`out_${i}.vtu`, text])))).times.length;
  const grown = (n: number) => vtuText(boxOf(CUBE, CUBE.corners, 12, n, (point) => point.map((x) => n * x)));
  expect([
    await timesOf(...[0, 2, 1, 3].map((shift) => vtu(0, { shift }))),
    await timesOf(...[0, 0.875].map((shift) => vtu(0, { shift, n: 8 }))),
    await timesOf(...[0, 2, 4].map((shift) => vtu(0, { shift }))),
    await timesOf(...[1, 2, 3].map(grown)),
  ]).toEqual([1, 1, 3, 3]);
});

test("another file's fields are never stood in for, in a group or a written file", async () => {
  const Th = await open({ 'a_1.vtu': vtu(1), 'a_3.vtu': vtu(3) });
  expect(() => Th.find(3)[0].eval('u', { time: 3 })).toThrow(/atTime/);
  expect(() => Th.eval('w', { time: 3, definitions: [{ name: 'w', formula: '2*u' }] })).toThrow(/atTime/);
  expect([Th.eval('t', { time: 3 })[0], Th.toMsh().notices[0]]).toEqual([
    3,
    expect.stringContaining('Only the step at t = 1'),
  ]);
});
