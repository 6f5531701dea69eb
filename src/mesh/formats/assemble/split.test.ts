import fc from 'fast-check';
import { expect, it } from 'vitest';
import { simplexMeasures } from '../../model/measure.ts';
import { EDGES, FACE_BIT, type Mesh, type Simplices } from '../../model/mesh.ts';
import { cross, distance, dot, pointAt, subtract } from '../../model/vec3.ts';
import { groupRows, lines, numbersOf, read } from '../testing/reading.ts';

/** A Gmsh file from points and `[type, ...vertices]`, in which element `i` has the value `i` of the field `rank`. */
function gmshOf(points: number[][], elements: number[][]): Promise<Mesh> {
  const nodes = points.map((point, v) => [v + 1, ...point].join(' '));
  const rows = elements.map(([type, ...vertices], i) =>
    [i + 1, type, 2, 1, 1, ...vertices.map((v) => v + 1)].join(' '),
  );
  return read({
    'a.msh': lines(`$MeshFormat|2.2 0 8|$EndMeshFormat|$Nodes|${nodes.length}|${nodes.join('|')}|$EndNodes
      $Elements|${rows.length}|${rows.join('|')}|$EndElements
      $ElementData|1|"rank"|0|3|0|1|${rows.length}|${rows.map((_, i) => `${i + 1} ${i}`).join('|')}|$EndElementData`),
  });
}

function outlineLengths({ q }: Mesh, { d, count, vertices, outline }: Simplices): number[] {
  const edges = new Map<string, number>();
  for (let simplex = 0; simplex < count; simplex++) {
    EDGES.forEach((corners, edge) => {
      if (!outline || !((outline[simplex] >> edge) & 1)) return;
      const [a, b] = corners.map((corner) => vertices[simplex * (d + 1) + corner]).sort();
      edges.set(`${a} ${b}`, distance(pointAt(q, a), pointAt(q, b)));
    });
  }
  return [...edges.values()];
}

function signedVolumes({ q, cells }: Mesh): number[] {
  return Array.from({ length: cells[3].count }, (_, simplex) => {
    const [a, b, c, d] = [0, 1, 2, 3].map((corner) => pointAt(q, cells[3].vertices[4 * simplex + corner]));
    return dot(cross(subtract(b, a), subtract(c, a)), subtract(d, a)) / 6;
  });
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const digits = (text: string): number[][] => text.split(' ').map((word) => [...word].map(Number));
const CUBE = digits('000 100 110 010 001 101 111 011');

it('splits hexahedra, prisms and pyramids into tetrahedra that conform, however they are numbered', async () => {
  // Along x: a hexahedron or two prisms, a hexahedron, and six pyramids around vertex 16.
  const grid = [...Array.from({ length: 16 }, (_, v) => [v >> 2, v & 1, (v >> 1) & 1]), [2.5, 0.5, 0.5]];
  const corner = (cube: number, k: number): number =>
    k === 8 ? 16 : 4 * (cube + CUBE[k][0]) + CUBE[k][1] + 2 * CUBE[k][2];
  const cells = (type: number, cube: number, text: string): number[][] =>
    digits(text).map((own) => [type, ...own.map((k) => corner(cube, k))]);
  const elements = [
    ...cells(5, 0, '01234567'),
    ...cells(5, 1, '12305674'),
    ...cells(7, 2, '01238 76548 45108 56218 67328 74038'),
  ];
  const layouts = [elements, [...cells(6, 0, '012456 023467'), ...elements.slice(1)]];
  const orders = fc.shuffledSubarray([...grid.keys()], { minLength: grid.length });
  for (const [i, order] of fc.sample(orders, { seed: 1, numRuns: 60 }).entries()) {
    const layout = layouts[i % 2];
    const mesh = await gmshOf(
      order.map((v) => grid[v]),
      layout.map(([type, ...own]) => [type, ...own.map((v) => order.indexOf(v))]),
    );
    expect(groupRows(mesh)).toEqual([[3, 1, layout.length, 3]]);
    expect(Math.min(...signedVolumes(mesh))).toBeGreaterThan(0);
    // A face that did not conform would count as boundary.
    expect(sum(simplexMeasures(mesh, 2))).toBeCloseTo(14, 12);
    expect(numbersOf(mesh, 'rank')).toEqual([...(mesh.cells[3].element ?? [])]);
  }
});

it("outlines only the element's own edges and faces, on the derived boundary too", async () => {
  const mesh = await gmshOf(CUBE, [[5, 0, 1, 2, 3, 4, 5, 6, 7]]);
  expect(outlineLengths(mesh, mesh.cells[3])).toEqual(Array(12).fill(1));
  expect(outlineLengths(mesh, mesh.cells[2])).toEqual(Array(12).fill(1));
  const faces = [...(mesh.cells[3].outline ?? [])].map(
    (bits) => ((bits >> FACE_BIT) & 0b1111).toString(2).replaceAll('0', '').length,
  );
  expect(sum(faces)).toBe(12);
  expect(mesh.groups[1]).toMatchObject({ d: 2, name: 'boundary', derived: true, cells: 6 });
});

it('subdivides quadratic simplices through their mid-nodes', async () => {
  const points = digits('000 200 020 002 100 110 010 001 011 101');
  const mesh = await gmshOf(points, [
    [11, ...points.keys()],
    [9, 0, 1, 2, 4, 5, 6],
    [8, 0, 1, 4],
  ]);
  expect(signedVolumes(mesh)).toEqual(Array(8).fill(1 / 6));
  expect([...simplexMeasures(mesh, 2), ...simplexMeasures(mesh, 1)]).toEqual([0.5, 0.5, 0.5, 0.5, 1, 1]);
  expect(sum(outlineLengths(mesh, mesh.cells[3]))).toBeCloseTo(6 + 6 * Math.SQRT2, 12);
  expect(sum(outlineLengths(mesh, mesh.cells[2]))).toBeCloseTo(4 + 2 * Math.SQRT2, 12);
  expect(mesh.notices).toEqual([]);
});

it('splits other high orders by their corners, and keeps all their nodes', async () => {
  const mesh = await gmshOf(digits('000 300 100 200'), [[26, 0, 1, 2, 3]]);
  expect([mesh.dim, groupRows(mesh), mesh.notices]).toEqual([1, [[1, 1, 1, 3]], []]);
  expect([[...mesh.cells[1].vertices], [...(mesh.cells[1].elementNodes?.nodes ?? [])]]).toEqual([
    [0, 1],
    [0, 1, 2, 3],
  ]);
});

it('keeps the triangles of a quadrangle that is not convex inside it', async () => {
  for (const first of [0, 1, 2, 3]) {
    const dart = digits('000 400 110 040').map((_, k, all) => all[(k + first) % 4]);
    expect(groupRows(await gmshOf(dart, [[3, 0, 1, 2, 3]]))).toEqual([[2, 1, 1, 4]]);
  }
});
