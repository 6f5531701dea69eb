import { gridMesh } from '../../testing/meshes.ts';

export interface SampleCell {
  d: number;
  vertices: number[];
  label: number;
}

/** A mesh as plain lists, for writing in every format. */
export interface SampleMesh {
  dim: 2 | 3;
  points: number[][];
  /** Sides first, then cells, each by label. */
  cells: SampleCell[];
}

export interface FixtureFile {
  name: string;
  bytes: Uint8Array;
}

/** The field that fixtures call `u`. */
export const linear = ([x, y, z = 0]: number[]): number => x + 2 * y + 3 * z;

export const SAMPLE_NAMES = new Map([
  [1, 'left'],
  [2, 'right half'],
  [10, 'floor'],
]);

/** The unit square or cube: label 1 where x < 1/2, label 2 beyond, and label 10 on the side where the last axis is 0. */
export function sampleOf(dim: 2 | 3, n = 2): SampleMesh {
  const mesh = gridMesh(dim, n);
  const points = Array.from({ length: mesh.nq }, (_, v) => [...mesh.q.subarray(3 * v, 3 * v + dim)]);
  const cells = Array.from({ length: mesh.cells[dim].count }, (_, cell) => {
    const vertices = [...mesh.cells[dim].vertices.subarray(cell * (dim + 1), (cell + 1) * (dim + 1))];
    return { d: dim, vertices, label: vertices.every((v) => points[v][0] <= 0.5) ? 1 : 2 };
  });
  const sides = cells
    .map(({ vertices }) => ({ d: dim - 1, vertices: vertices.filter((v) => points[v][dim - 1] === 0), label: 10 }))
    .filter(({ vertices }) => vertices.length === dim);
  return { dim, points, cells: [...sides, ...cells.sort((a, b) => a.label - b.label)] };
}

export const cellsOf = (sample: SampleMesh, d: number): SampleCell[] => sample.cells.filter((cell) => cell.d === d);
export const inSpace = ([x, y, z = 0]: number[]): number[] => [x, y, z];
export const fromOne = (vertices: number[]): number[] => vertices.map((v) => v + 1);
