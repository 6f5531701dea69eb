import { InputError } from '../model/errors.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { carryFields, carryGroups, carryParts, type Pieces } from './carry.ts';
import { HyperplaneCut } from './hyperplane.ts';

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

/** The simplices with corners on both sides of every hyperplane; `sides` holds two bits a hyperplane for each vertex. */
function straddling({ d, count, vertices }: Simplices, sides: Int32Array, all: number): Pieces {
  const found: number[] = [];
  for (let simplex = 0, corner = 0; simplex < count; simplex++) {
    let seen = 0;
    for (const end = corner + d + 1; corner < end; corner++) seen |= sides[vertices[corner]];
    if (seen === all) found.push(simplex);
  }
  const corners = new Uint32Array(found.length * (d + 1));
  found.forEach((simplex, i) => {
    for (let k = 0; k <= d; k++) corners[i * (d + 1) + k] = vertices[simplex * (d + 1) + k];
  });
  return { d, count: found.length, vertices: corners, parentDimension: d, parent: new Uint32Array(found) };
}

/** The exact 3D mesh where x4, x5… have the values `at`. Groups keep their labels and lose as many dimensions. */
export function section(mesh: Mesh, at: readonly number[]): Mesh {
  const drop = Math.max(0, mesh.dim - 3);
  if (at.length !== drop || !at.every(Number.isFinite)) {
    throw new InputError(`A section of a ${mesh.dim}D mesh takes one number for each axis beyond the third: ${drop}.`);
  }
  if (drop === 0) return mesh;
  if (mesh.d < drop) throw new InputError(`A 3D section of ${mesh.d}-simplices in ${mesh.dim}D is empty.`);
  const sides = new Int32Array(mesh.nq);
  // The filter's bits suffice for 15 hyperplanes; the cuts themselves are exact without it.
  const filtered = at.slice(0, 15);
  filtered.forEach((value, i) => {
    heightsOf(mesh, mesh.q, 3 + i, value).forEach((height, vertex) => {
      sides[vertex] |= (height < 0 ? 1 : height > 0 ? 2 : 3) << (2 * i);
    });
  });
  let pieces = mesh.cells.slice(drop).map((cells) => straddling(cells, sides, 4 ** filtered.length - 1));
  let { q } = mesh;
  at.forEach((value, i) => {
    const hyperplane = new HyperplaneCut(q, mesh.dim, heightsOf(mesh, q, 3 + i, value));
    pieces = pieces.map((each) => hyperplane.cut(each));
    q = new Float64Array(hyperplane.coordinates);
  });
  const nq = q.length / mesh.dim;
  const cells = pieces.map((each) => carryParts(mesh, each));
  return {
    ...mesh,
    dim: 3,
    d: mesh.d - drop,
    nq,
    q: q.filter((_, i) => i % mesh.dim < 3),
    vertexIds: 1,
    cells,
    groups: carryGroups(mesh.groups, cells, drop),
    labellings: [],
    fields: carryFields(mesh, q, pieces),
  };
}
