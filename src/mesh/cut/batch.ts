import { mixPoint, mixValue } from './mix.ts';

// A cut writes its triangles and vertices to the batch: a few arrays of fixed size, which `Crossings` copies to the
// output whenever they fill up. This is faster than writing to the output directly. The JIT compiler knows where these
// constant arrays are, whereas it would look up and check the growing output arrays again for every triangle.
// There is only one batch, so only one cut can run at a time.

/** The most triangles, and the most vertices, in a batch. Whatever one block of cells gives must fit. */
export const BATCH_SIZE = 2048;

export const batchVertices = new Uint32Array(3 * BATCH_SIZE);
export const batchParent = new Uint32Array(BATCH_SIZE);
export const batchEdges = new Uint8Array(BATCH_SIZE);

export const batchQ = new Float64Array(3 * BATCH_SIZE);
export const batchValues = new Float64Array(BATCH_SIZE);
/** Where there is no point data: `from`, `to` and `t` of each vertex, so that values can be interpolated later. */
export const batchOrigins = new Float64Array(3 * BATCH_SIZE);

/** Sets the batch's vertex `at` to the point a fraction `t` of the way from vertex `from` of `q` to vertex `to`. */
export function setBatchVertex(
  at: number,
  q: Float64Array,
  data: Float64Array | null,
  from: number,
  to: number,
  t: number,
): void {
  mixPoint(q, from, to, t, batchQ, at);
  if (data !== null) batchValues[at] = mixValue(data[from], data[to], t);
  else {
    batchOrigins[3 * at] = from;
    batchOrigins[3 * at + 1] = to;
    batchOrigins[3 * at + 2] = t;
  }
}
