import { BLOCK_VERTICES, type Blocks } from '../spatial/blocks.ts';
import { NO_DATA, ON } from './cases.ts';
import type { SnappedPlane } from './planeSide.ts';

/** Per vertex of the block that was classified last, the function whose zero set is sought, and its side. */
export const offsets = new Float64Array(BLOCK_VERTICES);
export const sides = new Uint8Array(BLOCK_VERTICES);

/** Fills `offsets` and `sides` for a block, and returns a bit for each side that occurs. */
export type Classifier = (block: number) => number;

function sidesOfOffsets(count: number, tolerance: number): number {
  let seen = 0;
  for (let local = 0; local < count; local++) {
    const offset = offsets[local];
    const size = Math.abs(offset);
    let side = +(offset > 0);
    if (!(size > tolerance && size < Infinity)) side = size <= tolerance ? ON : NO_DATA;
    sides[local] = side;
    seen |= 1 << side;
  }
  return seen;
}

/** `q` is in the order of ranks. Four vertices at a time share the arrays' checks, and wait for memory together. */
export function classifyByPlane(blocks: Blocks, block: number, q: Float64Array, plane: SnappedPlane): number {
  const { vertexStart, vertex } = blocks;
  const a = +plane.a;
  const b = +plane.b;
  const c = +plane.c;
  const d = +plane.d;
  const first = vertexStart[block] | 0;
  const count = (vertexStart[block + 1] - first) | 0;
  const last = (first + count - 1) | 0;
  for (let local = 0; local < count; local = (local + 4) | 0) {
    const at = (first + local) | 0;
    const i = Math.imul(3, vertex[at]);
    const j = Math.imul(3, vertex[Math.min((at + 1) | 0, last)]);
    const k = Math.imul(3, vertex[Math.min((at + 2) | 0, last)]);
    const l = Math.imul(3, vertex[Math.min((at + 3) | 0, last)]);
    const atI = a * q[i] + b * q[(i + 1) | 0] + c * q[(i + 2) | 0] + d;
    const atJ = a * q[j] + b * q[(j + 1) | 0] + c * q[(j + 2) | 0] + d;
    const atK = a * q[k] + b * q[(k + 1) | 0] + c * q[(k + 2) | 0] + d;
    const atL = a * q[l] + b * q[(l + 1) | 0] + c * q[(l + 2) | 0] + d;
    offsets[local] = atI;
    offsets[local | 1] = atJ;
    offsets[local | 2] = atK;
    offsets[local | 3] = atL;
  }
  return sidesOfOffsets(count, +plane.tolerance);
}

/** `data` is in the order of ranks. */
export function classifyByLevel(
  blocks: Blocks,
  block: number,
  data: Float64Array,
  level: number,
  tolerance: number,
): number {
  const { vertexStart, vertex } = blocks;
  const first = vertexStart[block] | 0;
  const count = (vertexStart[block + 1] - first) | 0;
  for (let local = 0; local < count; local++) offsets[local] = data[vertex[(first + local) | 0]] - level;
  return sidesOfOffsets(count, tolerance);
}
