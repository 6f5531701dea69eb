import { InputError } from '../model/errors.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Plane } from '../model/plane.ts';
import { roundingOf } from '../model/rounding.ts';
import type { BlockIndex } from '../spatial/blockIndex.ts';
import { type BoxTest, findLeaves } from '../spatial/boxTree.ts';

/** A plane for one mesh. A vertex whose offset is within the tolerance lies on it, for every cell alike. */
export interface SnappedPlane {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tolerance: number;
}

/** Mesh generators place the vertices of a flat face to about 1e-12 of the model's size. */
const MESHING_ERROR = 1e-11;
const MOST_FILE_ERROR = 1e-4;
const ROUNDING_ERROR = 4 * Number.EPSILON;

export function snapPlane(mesh: Mesh, plane: Plane): SnappedPlane {
  const [a, b, c, d] = plane;
  if (!plane.every(Number.isFinite) || (a === 0 && b === 0 && c === 0)) {
    throw new InputError(`${plane.join(', ')} is not a plane: it needs finite numbers, and a, b, c not all zero.`);
  }
  const box = bboxOf(mesh);
  const { toSingle, toDigits } = roundingOf(mesh.q);
  // Short decimals may be exact. They count as rounded only where the two sides of a rough seam could both be cut.
  const fileError = Math.max(toSingle, mesh.hasSeams ? toDigits : 0);
  let tolerance = ROUNDING_ERROR * Math.abs(d);
  for (let axis = 0; axis < Math.min(3, mesh.dim); axis++) {
    const [min, max] = [box[2 * axis], box[2 * axis + 1]];
    const [size, far] = [max - min, Math.max(-min, max)];
    const inFile = Math.min(fileError * far, MOST_FILE_ERROR * size);
    tolerance += Math.abs(plane[axis]) * (MESHING_ERROR * size + ROUNDING_ERROR * far + inFile);
  }
  return { a, b, c, d, tolerance };
}

/** The plane's equation at a vertex: negative below the plane, on the side that a cut keeps. */
export function offsetOf(plane: SnappedPlane, q: Float64Array, vertex: number): number {
  const at = 3 * vertex;
  return plane.a * q[at] + plane.b * q[at + 1] + plane.c * q[at + 2] + plane.d;
}

export function isBelow(plane: SnappedPlane, q: Float64Array, vertex: number): boolean {
  return offsetOf(plane, q, vertex) < -plane.tolerance;
}

/** The test for boxes that the plane touches. */
export function boxesNearPlane({ a, b, c, d, tolerance }: SnappedPlane): BoxTest {
  // Which end of each axis gives the least offset. Rounding is monotonic, so no vertex can fall outside.
  const x = a < 0 ? 1 : 0;
  const y = b < 0 ? 3 : 2;
  const z = c < 0 ? 5 : 4;
  return (box, at) =>
    a * box[at + x] + b * box[at + y] + c * box[at + z] + d <= tolerance &&
    a * box[at + (x ^ 1)] + b * box[at + (y ^ 1)] + c * box[at + (z ^ 1)] + d >= -tolerance;
}

/** The blocks whose boxes the plane touches. */
export function blocksNear(plane: SnappedPlane, { boxes }: BlockIndex): number[] {
  return findLeaves(boxes, boxesNearPlane(plane));
}
