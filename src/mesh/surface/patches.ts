import type { Patch } from '../model/patch.ts';
import { allocate } from '../spatial/pool.ts';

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

/** One patch from several of the same kind. */
export function joinPatches(patches: readonly Patch[]): Patch {
  if (patches.length === 1) return patches[0];
  const { d, parentDimension } = patches[0];
  const count = patches.reduce((sum, patch) => sum + patch.count, 0);
  const nq = patches.reduce((sum, patch) => sum + patch.nq, 0);
  const q = new Float64Array(3 * nq);
  const vertices = new Uint32Array((d + 1) * count);
  const values = patches[0].values && new Float64Array(nq);
  const parent = new Uint32Array(count);
  const edges = new Uint8Array(count).fill(7);
  let firstSimplex = 0;
  let firstVertex = 0;
  for (const patch of patches) {
    q.set(patch.q, 3 * firstVertex);
    if (patch.values) values?.set(patch.values, firstVertex);
    if (patch.edges) edges.set(patch.edges, firstSimplex);
    parent.set(patch.parent, firstSimplex);
    const first = (d + 1) * firstSimplex;
    for (let at = 0; at < patch.vertices.length; at++) vertices[first + at] = patch.vertices[at] + firstVertex;
    firstSimplex += patch.count;
    firstVertex += patch.nq;
  }
  return { d, count, nq, q, vertices, values, parentDimension, parent, edges };
}
