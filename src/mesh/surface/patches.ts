import type { Patch } from '../model/patch.ts';
import { allocate, recycle } from '../spatial/pool.ts';

/** 0, 1, 2 and so on. */
export function consecutive(length: number): Uint32Array {
  const indices = allocate(Uint32Array, length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

/** The `width` numbers at each index, one after the other. */
export function gather(source: Float64Array, indices: Uint32Array, width: number): Float64Array {
  const gathered = allocate(Float64Array, width * indices.length);
  for (let i = 0; i < indices.length; i++) {
    for (let k = 0; k < width; k++) gathered[width * i + k] = source[width * indices[i] + k];
  }
  return gathered;
}

/** The same simplices, each with vertices of its own. */
export function unshareVertices(patch: Patch): Patch {
  const { q, vertices, values } = patch;
  return {
    ...patch,
    nq: vertices.length,
    q: gather(q, vertices, 3),
    vertices: consecutive(vertices.length),
    values: values && gather(values, vertices, 1),
  };
}

/**
 * Renumbers vertices in place from zero, in the order of their first use, and returns their old numbers.
 * The stretches of `vertices` that finish at `ends` share none.
 */
export function renumber(vertices: Uint32Array, nq: number, ends: readonly number[] = [vertices.length]): Uint32Array {
  const used = allocate(Uint32Array, Math.min(nq * ends.length, vertices.length) + 1);
  const numberOf = allocate(Int32Array, nq).fill(-1);
  let count = 0;
  let at = 0;
  for (const end of ends) {
    for (const first = count; at < end; at++) {
      const v = vertices[at];
      const isNew = (numberOf[v] - first) >> 31;
      vertices[at] = numberOf[v] ^= (numberOf[v] ^ count) & isNew;
      used[count] = v;
      count -= isNew;
    }
  }
  recycle([numberOf]);
  return used.subarray(0, count);
}

/** Some of a patch's simplices, with only the vertices that they use. */
export function pickSimplices(patch: Patch, simplices: Uint32Array): Patch {
  const size = patch.d + 1;
  const count = simplices.length;
  const vertices = allocate(Uint32Array, size * count);
  const parent = allocate(Uint32Array, count);
  const edges = patch.edges && allocate(Uint8Array, count);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < size; k++) vertices[size * i + k] = patch.vertices[size * simplices[i] + k];
    parent[i] = patch.parent[simplices[i]];
    if (edges && patch.edges) edges[i] = patch.edges[simplices[i]];
  }
  const used = renumber(vertices, patch.nq);
  const values = patch.values && gather(patch.values, used, 1);
  const picked = { ...patch, count, nq: used.length, q: gather(patch.q, used, 3), vertices, values, parent, edges };
  recycle([used]);
  return picked;
}

/** One patch from several of the same kind, which are used up. */
export function joinPatches(patches: readonly Patch[]): Patch {
  if (patches.length === 1) return patches[0];
  const { d, parentDimension } = patches[0];
  const count = patches.reduce((sum, patch) => sum + patch.count, 0);
  const nq = patches.reduce((sum, patch) => sum + patch.nq, 0);
  const q = allocate(Float64Array, 3 * nq);
  const vertices = allocate(Uint32Array, (d + 1) * count);
  const values = patches[0].values && allocate(Float64Array, nq);
  const parent = allocate(Uint32Array, count);
  const edges = d === 2 ? allocate(Uint8Array, count).fill(7) : null;
  let firstSimplex = 0;
  let firstVertex = 0;
  for (const patch of patches) {
    q.set(patch.q, 3 * firstVertex);
    if (patch.values) values?.set(patch.values, firstVertex);
    if (patch.edges) edges?.set(patch.edges, firstSimplex);
    parent.set(patch.parent, firstSimplex);
    const first = (d + 1) * firstSimplex;
    const own = patch.vertices;
    for (let at = 0; at < own.length; at++) vertices[first + at] = own[at] + firstVertex;
    firstSimplex += patch.count;
    firstVertex += patch.nq;
    recycle(patch);
  }
  return { d, count, nq, q, vertices, values, parentDimension, parent, edges };
}
