import { mixPoint, mixValue } from './mix.ts';

// Where a cut writes its triangles and vertices before `Crossings` copies them out in bulk. The compiler knows the
// addresses of these arrays, while it would look up and check those of the output again for every triangle.

/** In triangles, and in vertices. It holds what any one block can give. */
export const STAGE_SIZE = 2048;

export const stagedVertices = new Uint32Array(3 * STAGE_SIZE);
export const stagedParent = new Uint32Array(STAGE_SIZE);
export const stagedEdges = new Uint8Array(STAGE_SIZE);

export const stagedQ = new Float64Array(3 * STAGE_SIZE);
export const stagedValues = new Float64Array(STAGE_SIZE);
/** Without point data, per vertex: `from`, `to` and `t`. */
export const stagedOrigins = new Float64Array(3 * STAGE_SIZE);

/** Stages the point a fraction `t` of the way between the mesh vertices of these ranks. */
export function stageVertex(
  at: number,
  q: Float64Array,
  data: Float64Array | null,
  from: number,
  to: number,
  t: number,
): void {
  mixPoint(q, from, to, t, stagedQ, at);
  if (data !== null) stagedValues[at] = mixValue(data[from], data[to], t);
  else {
    stagedOrigins[3 * at] = from;
    stagedOrigins[3 * at + 1] = to;
    stagedOrigins[3 * at + 2] = t;
  }
}
