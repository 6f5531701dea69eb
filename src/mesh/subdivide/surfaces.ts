import { Evaluator } from '../elements/Evaluator.ts';
import type { FieldFunction } from '../fields/function.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { allocate } from '../spatial/pool.ts';
import { latticeOf, placeLattice } from './lattice.ts';

/** Which corners of its parent a patch's simplex has. They have the very same coordinates. */
function cornersInParent({ q, cells }: Mesh, patch: Patch, simplex: number): number[] {
  const { d, vertices } = cells[patch.parentDimension];
  const first = patch.parent[simplex] * (d + 1);
  const corners: number[] = [];
  for (let k = 0; k <= patch.d; k++) {
    const at = 3 * patch.vertices[(patch.d + 1) * simplex + k];
    const isThere = (corner: number): boolean => {
      const own = 3 * vertices[first + corner];
      return q[own] === patch.q[at] && q[own + 1] === patch.q[at + 1] && q[own + 2] === patch.q[at + 2];
    };
    let corner = 0;
    while (corner < d && !isThere(corner)) corner++;
    corners.push(corner);
  }
  return corners;
}

/** Whole simplices or facets of a mesh, each cut into `divisions` to an edge, on the true element and with the true values. */
export function subdividePatch(mesh: Mesh, patch: Patch, divisions: number, scalar: FieldFunction | null): Patch {
  const { d, parentDimension } = patch;
  const lattice = latticeOf(d, divisions);
  const [size, each] = [lattice.points.length, lattice.vertices.length / (d + 1)];
  const [nq, count] = [patch.count * size, patch.count * each];
  const q = allocate(Float64Array, 3 * nq);
  const values = scalar && allocate(Float64Array, nq);
  const vertices = allocate(Uint32Array, (d + 1) * count);
  const parent = allocate(Uint32Array, count);
  const edges = d === 2 ? allocate(Uint8Array, count).fill(0) : null;
  const fine = { d, count, nq, q, vertices, values, parentDimension, parent, edges };
  if (count === 0) return fine;
  const evaluator = new Evaluator(mesh, parentDimension);
  const sample = scalar?.sampler(parentDimension);
  for (let simplex = 0; simplex < patch.count; simplex++) {
    const holder = patch.parent[simplex];
    const { points } = placeLattice(evaluator.load(holder), cornersInParent(mesh, patch, simplex), divisions);
    const positions = evaluator.positionsAt(points);
    const own = sample?.(holder, points)[0];
    for (let at = 0; at < 3 * size; at++) q[3 * size * simplex + at] = positions[at];
    for (let i = 0; values && own && i < size; i++) values[size * simplex + i] = own[i];
    for (let at = 0; at < lattice.vertices.length; at++) {
      vertices[lattice.vertices.length * simplex + at] = size * simplex + lattice.vertices[at];
    }
    parent.fill(holder, each * simplex, each * (simplex + 1));
    const drawn = patch.edges?.[simplex] ?? 7;
    for (let at = 0; edges && at < lattice.sides.length; at++) {
      const side = lattice.sides[at];
      if (side >= 0) edges[each * simplex + Math.floor(at / 3)] |= ((drawn >> side) & 1) << (at % 3);
    }
  }
  return fine;
}
