import fc from 'fast-check';
import type { CellValues } from '../../model/field.ts';
import { EDGE_IN_FACE_BIT, EDGES, FACE_BIT, type Mesh, type Vec3 } from '../../model/mesh.ts';
import type { Plane } from '../../model/plane.ts';
import { pointAt } from '../../model/vec3.ts';
import { gridMesh, meshOf } from '../../testing/meshes.ts';

export const RUNS = { seed: 7, numRuns: 60 };

/** Numbers in [0, 1) that depend on the seed alone. */
export function randomOf(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function cornersOf({ d, vertices }: { d: number; vertices: Uint32Array }, simplex: number): number[] {
  return [...vertices.subarray((d + 1) * simplex, (d + 1) * (simplex + 1))];
}

export function moved(mesh: Mesh, to: (...point: Vec3) => number[]): Mesh {
  const points = Array.from({ length: mesh.nq }, (_, v) => to(...pointAt(mesh.q, v)));
  return { ...mesh, q: Float64Array.from(points.flat()) };
}

/** A grid with holes and three labels at random, its cells and their corners shuffled; on whole coordinates. */
function raggedMesh(dim: 2 | 3, n: number, seed: number): Mesh {
  const random = randomOf(seed);
  const shuffled = <Item>(items: Item[]): Item[] =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const grid = gridMesh(dim, n);
  const points = Array.from({ length: grid.nq }, (_, v) => pointAt(grid.q, v).map((x) => Math.round(n * x)));
  const cells = Array.from({ length: grid.cells[dim].count }, (_, i) => ({
    vertices: shuffled(cornersOf(grid.cells[dim], i)),
    label: random() < 0.6 ? 1 : 2 + Math.floor(2 * random()),
  }));
  return meshOf(dim, points, shuffled(cells.filter((_, i) => i === 0 || random() < 0.9)));
}

export function anyMesh(dim: 2 | 3): fc.Arbitrary<Mesh> {
  const sizes = fc.integer({ min: 1, max: dim === 2 ? 16 : 5 });
  return fc.tuple(sizes, fc.nat()).map(([n, seed]) => raggedMesh(dim, n, seed));
}

export const anyLabels = fc.subarray([1, 2, 3], { minLength: 1 });

/** Planes that often run through the vertices, edges and faces of a ragged mesh, in exact arithmetic. */
export const anyPlane: fc.Arbitrary<Plane> = fc
  .tuple(
    fc.array(fc.constantFrom(0, 0, 1, -1, 2), { minLength: 3, maxLength: 3 }),
    fc.nat(3),
    fc.constantFrom(0, 0, 0.25),
  )
  .filter(([normal]) => normal.some(Boolean))
  .map(([[a, b, c], at, shift]) => [a, b, c, shift - at * (a + b + c)]);

/** A function at the corners of the highest simplices. */
export function atCorners(mesh: Mesh, at: (point: Vec3, simplex: number) => number): CellValues {
  const data = Float64Array.from(mesh.cells[mesh.d].vertices, (v, i) =>
    at(pointAt(mesh.q, v), Math.floor(i / (mesh.d + 1))),
  );
  return { on: 'corners', components: 1, byDimension: mesh.cells.map(({ d }) => (d === mesh.d ? data : null)) };
}

/** A grid whose simplices are marked as split from its squares or cubes. */
export function splitGrid(dim: 2 | 3, n: number): Mesh {
  const mesh = gridMesh(dim, n);
  const cells = mesh.cells[dim];
  const element = Uint32Array.from({ length: cells.count }, (_, i) => Math.floor(i / (dim === 2 ? 2 : 6)));
  const outline = Uint16Array.from({ length: cells.count }, (_, i) => {
    const points = cornersOf(cells, i).map((v) => pointAt(mesh.q, v));
    const flatAxes = (some: Vec3[]): number => [0, 1, 2].filter((k) => some.every((p) => p[k] === some[0][k])).length;
    const edges = EDGES.slice(0, dim === 2 ? 3 : 6).map(
      ([a, b], bit) => +(flatAxes([points[a], points[b]]) === 2) << bit,
    );
    const faces = dim === 3 ? points.map((_, k) => +(flatAxes(points.toSpliced(k, 1)) === 1) << (FACE_BIT + k)) : [];
    const inFaces =
      dim === 3 ? EDGES.map(([a, b], bit) => +(flatAxes([points[a], points[b]]) > 0) << (EDGE_IN_FACE_BIT + bit)) : [];
    return [...edges, ...faces, ...inFaces].reduce((bits, bit) => bits | bit);
  });
  return { ...mesh, cells: mesh.cells.with(dim, { ...cells, element, outline }) };
}
