import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CUBE, SQUARE, simplexCell } from '../elements/referenceCell.ts';
import { joinPolylines, patchStatistics, type SiMesh, siMesh } from '../index.ts';
import {
  boxOf,
  type Coordinates,
  type Grid,
  gmshBox,
  mshText,
  open,
  sideBySide,
  toBall,
  vtuText,
  welded,
} from '../testing/elements.ts';

const SEED = 7;
const close = (value: number, digits = 9) => expect.closeTo(value, digits);
const shifted = ([x, y, z]: Coordinates) => [x + 1, y, z];
const hexahedra = (n: number, map?: (point: Coordinates) => Coordinates) => boxOf(CUBE, CUBE.corners, 12, n, map);
const tetrahedra = (n: number, map?: (point: Coordinates) => Coordinates) =>
  boxOf(simplexCell(3), simplexCell(3).corners, 10, n, map);
const squares = (n: number, map?: (point: Coordinates) => Coordinates) => boxOf(SQUARE, SQUARE.corners, 9, n, map);

/** Each cell with points of its own, in an order that cuts shared faces along different diagonals. */
function withOwnPoints({ points, cells }: Grid): Grid {
  return sideBySide(
    ...cells.map((cell, i) => {
      const nodes = cell.nodes.map((_, k) => (k + i) % cell.nodes.length);
      return { points: nodes.map((_, at) => points[cell.nodes[nodes.indexOf(at)]]), cells: [{ ...cell, nodes }] };
    }),
  );
}

const measures = (Th: SiMesh) =>
  Object.fromEntries(
    Th.mesh.groups.flatMap(({ d, label, name, derived }) =>
      derived ? [[name, Th.statistics('1', { d, labels: label }).measure]] : [],
    ),
  );
const kindsOf = (Th: SiMesh) =>
  Th.check()
    .findings.flatMap(({ kind, severity }) => (kind === 'unlabelled' ? [] : `${kind} ${severity}`))
    .sort();
const DATA = {
  onPoints: { u: (x: number, y: number) => x + y, v: () => [1, 0.1, 0] },
  onCells: { c: (x: number, y: number) => x + 2 * y },
};

describe.each<[string, Record<string, Grid>, string[]]>([
  ['pieces', { 'a.vtu': tetrahedra(2), 'b.vtu': tetrahedra(2, shifted) }, ['duplicate note', 'pieces note']],
  [
    'pieces that do not match',
    { 'a.vtu': tetrahedra(3), 'b.vtu': hexahedra(2, shifted) },
    ['duplicate note', 'pieces note'],
  ],
  ['hanging nodes', { 'a.vtu': welded(sideBySide(hexahedra(1), hexahedra(4, shifted))) }, ['hanging note']],
  ['a crack', { 'a.vtu': sideBySide(tetrahedra(2), tetrahedra(2, shifted)) }, ['crack warning', 'duplicate warning']],
])('two cubes that touch at %s', (_, grids, kinds) => {
  const opened = open(Object.fromEntries(Object.entries(grids).map(([name, grid]) => [name, vtuText(grid, DATA)])));

  test('have their true outside, one seam, and a check that says what it looks like', async () => {
    const Th = await opened;
    expect([measures(Th), kindsOf(Th)]).toEqual([{ boundary: close(10), seams: close(1) }, kinds]);
    expect([patchStatistics(Th.plotmesh()).measure, Th.statistics('1', { d: 2 }).measure]).toEqual([
      close(10),
      close(10),
    ]);
  });

  test('count the seam once in a slice, an isosurface and an isoline', async () => {
    const Th = await opened;
    for (const sign of [1, -1]) {
      expect(patchStatistics(Th.slice('u', [sign, 0, 0, -sign]))).toMatchObject({
        measure: close(1),
        integral: close(1.5),
      });
    }
    expect(patchStatistics(Th.isosurface('x', { isorange: 1 })).measure).toBeCloseTo(1, 9);
    expect(patchStatistics(Th.sliceiso('x', [0, 0, 1, -0.3], { isorange: 1 })).measure).toBeCloseTo(1, 9);
  });

  test('let a streamline through, and are written without the seam', async () => {
    const Th = await opened;
    const [line] = Th.streamlines('v', {
      line: [
        [0.2, 0.3, 0.4],
        [0.2, 0.3, 0.4],
      ],
      count: 1,
    }).lines;
    expect(line.length).toBeCloseTo(2 * Math.hypot(1, 0.1), 2);
    expect(measures(await siMesh({ name: 'b.msh', data: new Blob(Th.toMsh().parts) }))).toEqual({
      boundary: close(10),
      seams: close(1),
    });
  });
});

test.each<[string, Grid]>([
  ['pieces', sideBySide(squares(4), squares(4, shifted))],
  ['hanging nodes', welded(sideBySide(squares(3), squares(6, shifted)))],
  ['cells with their own points', withOwnPoints(welded(sideBySide(squares(4), squares(4, shifted))))],
])('an isoline of cell data runs unbroken across %s', async (_, grid) => {
  const Th = await open({ 'a.vtu': vtuText(grid, DATA) });
  for (const level of [1.83, 2.07, 2.21]) expect(joinPolylines(Th.plotiso('c', { isorange: level }))).toHaveLength(1);
  expect(measures(Th).boundary).toBeCloseTo(6, 9);
});

test('a jump at a seam stays a jump', async () => {
  const files = {
    'a.vtu': vtuText(tetrahedra(1), { onPoints: { u: () => 1 } }),
    'b.vtu': vtuText(tetrahedra(1, shifted), { onPoints: { u: () => 3 } }),
  };
  const Th = await open(files);
  expect(
    Th.profile('u', [0, 0.3, 0.6], [2, 0.3, 0.6]).runs[0].flatMap(({ distance, values }) =>
      Math.abs(distance - 1) < 1e-9 ? values : [],
    ),
  ).toEqual([1, 3]);
  expect(Th.sliceiso('u', [0, 0, 1, -0.5], { isorange: 2 }).count).toBe(0);
});

test(`giving each cell its own points changes neither the boundary nor a slice, however the mesh is twisted (seed ${SEED})`, () => {
  const amounts = fc.array(
    fc.integer({ min: -20, max: 20 }).map((n) => n / 100),
    { minLength: 3, maxLength: 3 },
  );
  const property = fc.asyncProperty(fc.constantFrom(4, 5, 6, 7, 11, 12), amounts, async (type, [a, b, c]) => {
    const grid = gmshBox(type, 2, ([x, y, z]) => [x + a * y * z, y + b * x * z, z + c * x * y * (2 * z - 1)]);
    const [whole, loose] = await Promise.all(
      [grid, withOwnPoints(grid)].map((each) => open({ 'a.msh': mshText(each) })),
    );
    expect([measures(loose).boundary, kindsOf(loose)]).toEqual([
      close(measures(whole).boundary),
      ['duplicate note', 'own-points note'],
    ]);
    expect(Object.keys(measures(whole))).toEqual(['boundary']);
    expect(patchStatistics(loose.slicemesh([0, 0, 1, -0.5])).measure).toBeCloseTo(
      patchStatistics(whole.slicemesh([0, 0, 1, -0.5])).measure,
      2,
    );
  });
  return fc.assert(property, { seed: SEED, numRuns: 12 });
}, 60_000);

test('hanging nodes are found on twisted faces, and in coordinates of six digits', async () => {
  const twist = ([x, y, z]: Coordinates) =>
    [x + 0.3 * y * z, y + 0.1 * x, z + 0.2 * x].map((each) => Number((each + 0.1234567).toPrecision(6)));
  const Th = await open({
    'a.vtu': vtuText(
      sideBySide(
        hexahedra(1, twist),
        hexahedra(3, (point) => twist(shifted(point))),
      ),
    ),
  });
  const whole = await open({ 'a.vtu': vtuText(hexahedra(1, ([x, y, z]) => twist([2 * x, y, z]))) });
  expect(measures(Th).boundary).toBeCloseTo(measures(whole).boundary, 3);
});

test('a thin solid, a narrow gap and a curved ball have no seams', async () => {
  const gap = sideBySide(
    hexahedra(2),
    hexahedra(3, ([x, y, z]) => [x + 1.001, y, z]),
  );
  for (const text of [
    vtuText(tetrahedra(2, ([x, y, z]) => [x, y, 1e-7 * z + 5])),
    vtuText(gap),
    mshText(gmshBox(29, 2, toBall)),
  ]) {
    expect(Object.keys(measures(await open({ a: text })))).toEqual(['boundary']);
  }
});

test('a face that is partly covered stays boundary, with a notice, and is sliced once', async () => {
  const Th = await open({
    'a.vtu': vtuText(
      sideBySide(
        hexahedra(1),
        hexahedra(1, ([x, y, z]) => [1 + x, y / 2, z / 2]),
      ),
    ),
  });
  expect([measures(Th), Th.mesh.notices]).toEqual([
    { boundary: close(8.25), seams: close(0.25) },
    [expect.stringMatching(/cover part of 1 face/)],
  ]);
  expect([1, -1].map((sign) => patchStatistics(Th.slicemesh([sign, 0, 0, -sign])).measure)).toEqual([
    close(1),
    close(1),
  ]);
});

test('seams join the sides that a file lists, without taking their values or numbers', async () => {
  const grid = sideBySide(gmshBox(2), gmshBox(2, 1, shifted));
  grid.cells.push({ type: 1, nodes: [0, 1], label: 5 });
  const Th = await open({ 'a.msh': `${mshText(grid)}$ElementData\n1\n"g"\n1\n0\n3\n0\n1\n1\n5 7\n$EndElementData\n` });
  expect(Th.mesh.groups.map(({ label, name }) => `${label} ${name}`)).toEqual(['1 ', '5 ', '6 seams']);
  expect(
    [0.5, 1]
      .map((x) => Th.probe([x, x - 0.5], { d: 1 }))
      .map((probe) => [probe?.elementId, probe?.fields[0].values[0]]),
  ).toEqual([
    [5, 7],
    [null, NaN],
  ]);
});

test('a large mesh with sides of its own is searched for seams too', async () => {
  const halves = [gmshBox(2, 160), gmshBox(2, 160, shifted)];
  for (const { points, cells } of halves) {
    const bottom = [...points.keys()].filter((point) => points[point][1] === 0);
    cells.push(...bottom.slice(1).map((point, i) => ({ type: 1, nodes: [bottom[i], point], label: 5 })));
  }
  expect(measures(await open({ 'a.msh': mshText(sideBySide(...halves)) }))).toEqual({ seams: close(1) });
}, 60_000);

test.each([
  ['single precision', Math.fround],
  ['six digits', (x: number) => Number(x.toPrecision(6))],
])('a plane on a tilted seam counts it once, in coordinates of %s', async (_, round) => {
  const tilt = ([x, y, z]: Coordinates) => [0.6 * x - 0.8 * y + Math.PI, 0.8 * x + 0.6 * y + Math.E, z].map(round);
  const grid = sideBySide(
    hexahedra(3, tilt),
    hexahedra(7, (point) => tilt(shifted(point))),
  );
  const Th = await open({ 'a.vtu': vtuText(grid) });
  for (const x of [0, 1, 2]) {
    const plane = [0.6, 0.8, 0, -x - 0.6 * Math.PI - 0.8 * Math.E] as const;
    expect([patchStatistics(Th.slicemesh(plane)).measure, Th.statistics('1', { plane }).measure]).toEqual([
      close(1, 4),
      close(1, 4),
    ]);
  }
});

test.each([
  ['wedges', '01224566 02334677'],
  ['pyramids', '01236666 04516666 03746666'],
  ['tetrahedra', '01344444 12366666 14566666 36744444 13466666'],
])('%s that are stored as hexahedra with eight points of their own fill their cube', async (_, lists) => {
  const cells = lists.split(' ').map((list) => ({
    points: [...list].map((corner) => [...CUBE.corners[Number(corner)]]),
    cells: [{ type: 12, nodes: [0, 1, 2, 3, 4, 5, 6, 7] }],
  }));
  const Th = await open({ 'a.vtu': vtuText(sideBySide(...cells), DATA) });
  expect([Th.statistics('u').integral, measures(Th).boundary, Th.mesh.notices]).toEqual([close(1), close(6), []]);
});

test('a table fits with or without rows for the points of ghosts', async () => {
  const grid = welded(sideBySide(squares(1, shifted), squares(1)));
  const text = vtuText(grid, { onCells: { vtkGhostType: (x) => Number(x > 1) } });
  for (const points of [grid.points, grid.points.filter(([x]) => x < 2)]) {
    const Th = await open({ 'a.vtu': text, 'w.txt': points.map(([x, y]) => x + 3 * y).join('\n') });
    expect([Th.nq, Th.statistics('w - x - 3*y').l2]).toEqual([4, close(0)]);
  }
});
