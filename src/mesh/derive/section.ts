import { InputError } from '../model/errors.ts';
import { IndexList } from '../model/grow.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { carryFields, carryGroups, carryParts, type Pieces } from './carry.ts';
import { HyperplaneCut } from './hyperplane.ts';

/** A mesh's own simplices, or pieces of them. */
type Candidates = Pick<Simplices, 'd' | 'count' | 'vertices'> & Partial<Pieces>;

/** Distances along an axis from a value. Within rounding they are zero, so that 0.3 lies on a grid line at 3 × 0.1. */
function heightsOf(mesh: Mesh, q: Float64Array, axis: number, value: number): Float64Array {
  const [min, max] = bboxOf(mesh).slice(2 * axis);
  const tolerance = 1e-12 * (max - min) + 4 * Number.EPSILON * Math.abs(value);
  const heights = new Float64Array(q.length / mesh.dim);
  for (let vertex = 0; vertex < heights.length; vertex++) {
    const height = q[vertex * mesh.dim + axis] - value;
    heights[vertex] = Math.abs(height) > tolerance ? height : 0;
  }
  return heights;
}

/** A vertex's sides of this many hyperplanes fit in 32 bits. Later ones filter once they are among the first. */
const FILTERED = 15;

/** Keeps the simplices that reach every hyperplane still to come, the first of them across `axis`. */
function reachFilter(
  mesh: Mesh,
  q: Float64Array,
  axis: number,
  values: readonly number[],
): (cells: Candidates) => Pieces {
  const sides = new Int32Array(q.length / mesh.dim);
  const planes = Math.min(values.length, FILTERED);
  for (let i = 0; i < planes; i++) {
    const heights = heightsOf(mesh, q, axis + i, values[i]);
    for (let v = 0; v < sides.length; v++) sides[v] |= (heights[v] < 0 ? 1 : heights[v] > 0 ? 2 : 3) << (2 * i);
  }
  const all = (1 << (2 * planes)) - 1;
  return ({ d, count, vertices, parent, parentDimension = d }) => {
    const corners = new IndexList();
    const parents = new IndexList();
    for (let simplex = 0, first = 0; simplex < count; simplex++, first += d + 1) {
      let seen = 0;
      for (let at = first; at <= first + d; at++) seen |= sides[vertices[at]];
      if (seen !== all) continue;
      for (let at = first; at <= first + d; at++) corners.push(vertices[at]);
      parents.push(parent ? parent[simplex] : simplex);
    }
    return { d, count: parents.length, vertices: corners.toArray(), parentDimension, parent: parents.toArray() };
  };
}

/** The exact 3D mesh where x4, x5… have the values `at`. Groups keep their labels and lose as many dimensions. */
export function section(mesh: Mesh, at: readonly number[]): Mesh {
  const drop = Math.max(0, mesh.dim - 3);
  if (at.length !== drop || !at.every(Number.isFinite)) {
    throw new InputError(`A section of a ${mesh.dim}D mesh takes one number for each axis beyond the third: ${drop}.`);
  }
  if (drop === 0) return mesh;
  if (mesh.d < drop) throw new InputError(`A 3D section of ${mesh.d}-simplices in ${mesh.dim}D is empty.`);
  let pieces: Pieces[] = [];
  let { q } = mesh;
  at.forEach((value, i) => {
    const reaching = reachFilter(mesh, q, 3 + i, at.slice(i));
    const hyperplane = new HyperplaneCut(heightsOf(mesh, q, 3 + i, value));
    pieces = (i === 0 ? mesh.cells.slice(drop) : pieces).map((cells) => hyperplane.cut(reaching(cells)));
    q = hyperplane.coordinates(q, mesh.dim);
  });
  const nq = q.length / mesh.dim;
  const cells = pieces.map((each) => carryParts(mesh, each));
  return {
    ...mesh,
    dim: 3,
    d: mesh.d - drop,
    nq,
    q: new Float64Array(3 * nq).map((_, i) => q[Math.floor(i / 3) * mesh.dim + (i % 3)]),
    vertexIds: 1,
    cells,
    groups: carryGroups(mesh.groups, cells, drop),
    labellings: [],
    fields: carryFields(mesh, q, pieces),
  };
}
