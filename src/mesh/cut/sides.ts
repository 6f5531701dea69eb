import { BLOCK_VERTICES, type Blocks } from '../spatial/blocks.ts';
import { NO_DATA, ON } from './cases.ts';
import type { SnappedPlane } from './planeSide.ts';

/** Per vertex of the block that was classified last, the function whose zero set is sought, and its side. */
export const offsets = new Float64Array(BLOCK_VERTICES);
export const sides = new Uint8Array(BLOCK_VERTICES);

/** Fills `offsets` and `sides` for a block, and returns a bit for each side that occurs. */
export type Classifier = (block: number) => number;

function record(local: number, offset: number, tolerance: number): number {
  const size = Math.abs(offset);
  let side = +(offset > 0);
  if (!(size > tolerance && size < Infinity)) side = size <= tolerance ? ON : NO_DATA;
  offsets[local] = offset;
  sides[local] = side;
  return 1 << side;
}

/** `q` is in the order of ranks. */
export function classifyByPlane(blocks: Blocks, block: number, q: Float64Array, plane: SnappedPlane): number {
  const { vertexStart, vertex } = blocks;
  const { a, b, c, d, tolerance } = plane;
  let seen = 0;
  for (let first = vertexStart[block] | 0, end = vertexStart[block + 1] | 0, at = first; at < end; at++) {
    const v = Math.imul(3, vertex[at]);
    seen |= record(at - first, a * q[v] + b * q[v + 1] + c * q[v + 2] + d, tolerance);
  }
  return seen;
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
  let seen = 0;
  for (let first = vertexStart[block] | 0, end = vertexStart[block + 1] | 0, at = first; at < end; at++) {
    seen |= record(at - first, data[vertex[at]] - level, tolerance);
  }
  return seen;
}
