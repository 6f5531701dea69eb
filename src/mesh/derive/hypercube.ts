import { InputError } from '../model/errors.ts';
import { type Group, type Mesh, newPartArray, type Simplices, strideOf } from '../model/mesh.ts';
import { faceSimplexCounts, hypercubeSize } from './hypercubeSize.ts';
import { subsets } from './subsets.ts';

export interface HypercubeOptions {
  /** Cells per axis; its length is the dimension. */
  readonly cells: readonly number[];
  /** The ends of each axis, 0 and 1 by default. */
  readonly box?: readonly (readonly [number, number])[];
}

/** The corners of a cube's simplices as offsets from its first vertex: one path along the edges per order of the axes. */
function kuhnPaths(steps: readonly number[]): number[] {
  const offsets: number[] = [];
  const extend = (path: number[], rest: readonly number[], odd: boolean): void => {
    // Swapping two corners of the odd orders gives every simplex the same orientation.
    if (rest.length === 0) offsets.push(...(odd ? [path[1], path[0], ...path.slice(2)] : path));
    for (const [i, step] of rest.entries()) {
      extend([...path, path[path.length - 1] + step], rest.toSpliced(i, 1), odd !== (i % 2 === 1));
    }
  };
  extend([0], steps, false);
  return offsets;
}

/** The first vertex of each cube of a face, relative to the face's own first vertex. */
function cubeOrigins(counts: readonly number[], steps: readonly number[]): Uint32Array {
  const origins = new Uint32Array(counts.reduce((product, n) => product * n, 1));
  let filled = 1;
  counts.forEach((n, axis) => {
    for (let i = filled; i < filled * n; i++) origins[i] = origins[i - filled] + steps[axis];
    filled *= n;
  });
  return origins;
}

/** Labels count the sets of fixed axes in lexicographic order, then their ends, the first axis changing fastest. */
function facesOf(
  cells: readonly number[],
  steps: readonly number[],
  d: number,
): { simplices: Simplices; groups: Group[] } {
  const dim = cells.length;
  const count = faceSimplexCounts(cells)[d];
  const axisSets = subsets(dim, dim - d);
  const partCount = axisSets.length * 2 ** (dim - d);
  const vertices = new Uint32Array(count * (d + 1));
  const part = newPartArray(count, partCount);
  const groups: Group[] = [];
  let at = 0;
  for (const fixed of axisSets) {
    const free = (list: readonly number[]): number[] => list.filter((_, axis) => !fixed.includes(axis));
    const paths = kuhnPaths(free(steps));
    const origins = cubeOrigins(free(cells), free(steps));
    for (let ends = 0; ends < 2 ** fixed.length; ends++) {
      const corner = fixed.reduce((sum, axis, i) => sum + ((ends >> i) & 1) * cells[axis] * steps[axis], 0);
      const first = at / (d + 1);
      for (const origin of origins) for (let i = 0; i < paths.length; i++) vertices[at++] = corner + origin + paths[i];
      const index = groups.length;
      part.fill(index, first, at / (d + 1));
      const sides = fixed.map(
        (axis, i) => `${dim > 3 ? `x${axis + 1}` : 'xyz'[axis]} ${(ends >> i) & 1 ? 'max' : 'min'}`,
      );
      const name = sides.join(', ');
      groups.push({ d, label: index + 1, name, derived: false, cells: at / (d + 1) - first, parts: [index] });
    }
  }
  return { simplices: { d, count, vertices, part, partCount, element: null, elementIds: 1, outline: null }, groups };
}

/** The conforming Kuhn triangulation of a box, with its labelled faces of every dimension. */
export function hypercube({ cells, box }: HypercubeOptions): Mesh {
  const { vertices: nq, refusal } = hypercubeSize(cells);
  if (refusal) throw new InputError(refusal);
  const dim = cells.length;
  if (box && box.length !== dim) throw new InputError(`The box has ${box.length} axes, but the cells have ${dim}.`);
  const steps = cells.map((_, axis) => cells.slice(0, axis).reduce((product, n) => product * (n + 1), 1));
  const stride = strideOf({ dim });
  const q = new Float64Array(nq * stride);
  cells.forEach((n, axis) => {
    const [min, max] = box?.[axis] ?? [0, 1];
    if (!(min < max && Number.isFinite(max - min))) {
      throw new InputError(`Axis ${axis + 1} must run from a smaller number to a larger, not from ${min} to ${max}.`);
    }
    for (let vertex = 0; vertex < nq; vertex++) {
      const i = Math.floor(vertex / steps[axis]) % (n + 1);
      q[vertex * stride + axis] = i === n ? max : min + ((max - min) * i) / n;
    }
  });
  const faces = Array.from({ length: dim + 1 }, (_, d) => facesOf(cells, steps, d));
  // One run of element numbers, from the highest dimension down.
  const firstId = (d: number): number => faces.slice(d + 1).reduce((id, face) => id + face.simplices.count, 1);
  return {
    dim,
    d: dim,
    nq,
    q,
    vertexIds: 1,
    cells: faces.map(({ simplices }, d) => ({ ...simplices, elementIds: firstId(d) })),
    groups: faces.toReversed().flatMap(({ groups }) => groups),
    labelling: 'Face',
    labellings: [],
    fields: [],
    notices: [],
  };
}
