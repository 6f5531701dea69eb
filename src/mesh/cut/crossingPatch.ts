import type { CellValues, Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { blockIndex, byRank } from '../spatial/blockIndex.ts';
import { allocate, copyOf } from '../spatial/pool.ts';
import { unshareVertices } from '../surface/patches.ts';
import type { Crossings } from './crossings.ts';
import { mixPoint, mixValue } from './mix.ts';

function pointsOf({ nq, ends, fraction }: Crossings, source: Float64Array): Float64Array {
  const q = allocate(Float64Array, 3 * nq);
  for (let v = 0; v < nq; v++) mixPoint(source, ends[2 * v], ends[2 * v + 1], fraction[v], q, v);
  return q;
}

function pointValuesOf({ nq, ends, fraction }: Crossings, data: Float64Array): Float64Array {
  const values = allocate(Float64Array, nq);
  for (let v = 0; v < nq; v++) values[v] = mixValue(data[ends[2 * v]], data[ends[2 * v + 1]], fraction[v]);
  return values;
}

/** Three values per triangle. */
function cornerValuesOf(crossings: Crossings, mesh: Mesh, scalar: CellValues): Float64Array {
  const { count, vertices, parent, ends, fraction } = crossings;
  const values = allocate(Float64Array, 3 * count);
  const data = scalar.byDimension[3];
  if (!data) return values.fill(Number.NaN);
  const tetrahedra = mesh.cells[3].vertices;
  const { rank } = blockIndex(mesh, 3).blocks;
  const valueAt = (cell: number, vertex: number): number => {
    let at = 4 * cell;
    while (rank[tetrahedra[at]] !== vertex) at++;
    return data[at];
  };
  for (let i = 0; i < count; i++) {
    const cell = parent[i];
    for (let at = 3 * i; at < 3 * i + 3; at++) {
      const v = vertices[at];
      values[at] =
        scalar.on === 'cells'
          ? data[cell]
          : mixValue(valueAt(cell, ends[2 * v]), valueAt(cell, ends[2 * v + 1]), fraction[v]);
    }
  }
  return values;
}

/** Gives the crossings their coordinates and values, in arrays of their own. */
export function crossingPatch(crossings: Crossings, mesh: Mesh, scalar: Values | null): Patch {
  const { count, nq } = crossings;
  const { blocks, q } = blockIndex(mesh, 3);
  const patch: Patch = {
    d: 2,
    count,
    nq,
    q: pointsOf(crossings, q),
    vertices: copyOf(crossings.vertices, 3 * count),
    values: scalar?.on === 'points' ? pointValuesOf(crossings, byRank(blocks, scalar.data)) : null,
    parentDimension: 3,
    parent: copyOf(crossings.parent, count),
    edges: copyOf(crossings.edges, count),
  };
  if (!scalar || scalar.on === 'points') return patch;
  return { ...unshareVertices(patch), values: cornerValuesOf(crossings, mesh, scalar) };
}
