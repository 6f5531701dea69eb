import type { Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { DisjointSets } from './DisjointSets.ts';
import { type Folding, foldingOf } from './folds.ts';
import { nextCorner, previousCorner, Sewing } from './Sewing.ts';
import { type Frame, NORMAL_STEPS, paddedLength, type Relief } from './shape.ts';

const cosineOf = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** A circle of ten segments is round, and a chamfer is sharp. */
const CREASE = cosineOf(40);
const ROUNDED_CREASE = cosineOf(100);
/** A corner keeps its face's normal where the mean is further off, as at the tip of a cone. */
const FURTHEST_MEAN = cosineOf(60);

/** Three numbers per triangle: its unit normal, or zeros. */
function faceNormals({ placeOf, positions: p }: Sewing): Float64Array {
  const normals = new Float64Array(placeOf.length);
  for (let at = 0; at < placeOf.length; at += 3) {
    const a = 3 * placeOf[at];
    const b = 3 * placeOf[at + 1];
    const c = 3 * placeOf[at + 2];
    const x = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
    const y = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
    const z = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
    const size = Math.sqrt(x * x + y * y + z * z);
    if (!(size > 0 && size < Infinity)) continue;
    normals[at] = x / size;
    normals[at + 1] = y / size;
    normals[at + 2] = z / size;
  }
  return normals;
}

function angleAt({ placeOf, positions: p }: Sewing, corner: number): number {
  const a = 3 * placeOf[corner];
  const b = 3 * placeOf[nextCorner(corner)];
  const c = 3 * placeOf[previousCorner(corner)];
  let product = 0;
  let toNext = 0;
  let toPrevious = 0;
  for (let k = 0; k < 3; k++) {
    const u = p[b + k] - p[a + k];
    const v = p[c + k] - p[a + k];
    product += u * v;
    toNext += u * u;
    toPrevious += v * v;
  }
  return Math.acos(Math.max(-1, Math.min(1, product / Math.sqrt(toNext * toPrevious)))) || 0;
}

function packNormal(numbers: Float64Array, at: number, factor: number): number {
  const steps = factor * NORMAL_STEPS;
  const middle = NORMAL_STEPS + 0.5;
  const x = (numbers[at] * steps + middle) | 0;
  const y = (numbers[at + 1] * steps + middle) | 0;
  const z = (numbers[at + 2] * steps + middle) | 0;
  return x | (y << 10) | (z << 20);
}

export function unpackNormal(word: number): Vec3 {
  const part = (shift: number): number => ((word >> shift) & 1023) / NORMAL_STEPS - 1;
  return [part(0), part(10), part(20)];
}

function productOf(first: Float64Array, a: number, second: Float64Array, b: number): number {
  return first[a] * second[b] + first[a + 1] * second[b + 1] + first[a + 2] * second[b + 2];
}

/** Per corner, the number of its fan: the corners at a curved place that no crease parts. Elsewhere it is −1. */
function fansOf({ placeOf }: Sewing, { partners, isCurved }: Folding): { fanOf: Int32Array; count: number } {
  const fans = new DisjointSets(placeOf.length);
  for (let side = 0; side < placeOf.length; side++) {
    const other = partners[side];
    if (other < side) continue;
    const end = nextCorner(side);
    const isAlike = placeOf[side] === placeOf[other];
    if (isCurved[placeOf[side]]) fans.merge(side, isAlike ? other : nextCorner(other));
    if (isCurved[placeOf[end]]) fans.merge(end, isAlike ? nextCorner(other) : other);
  }
  const fanOf = new Int32Array(placeOf.length).fill(-1);
  let count = 0;
  for (let corner = 0; corner < placeOf.length; corner++) {
    if (!isCurved[placeOf[corner]]) continue;
    const root = fans.rootOf(corner);
    if (fanOf[root] < 0) fanOf[root] = count++;
    fanOf[corner] = fanOf[root];
  }
  return { fanOf, count };
}

/** Faces count by their angles, so that the way a surface is cut into triangles does not show. */
function cornerNormals(sewing: Sewing, faces: Float64Array, folding: Folding): Uint32Array {
  const { fanOf, count } = fansOf(sewing, folding);
  const sums = new Float64Array(3 * count);
  for (let corner = 0; corner < fanOf.length; corner++) {
    if (fanOf[corner] < 0) continue;
    const face = corner - (corner % 3);
    const sum = 3 * fanOf[corner];
    const weight = (productOf(faces, face, sums, sum) < 0 ? -1 : 1) * angleAt(sewing, corner);
    for (let k = 0; k < 3; k++) sums[sum + k] += weight * faces[face + k];
  }
  const normals = new Uint32Array(paddedLength(fanOf.length / 3));
  for (let face = 0, texel = 0; face < fanOf.length; face += 3, texel += 4) {
    const own = packNormal(faces, face, 1);
    for (let k = 0; k < 3; k++) {
      normals[texel + k] = own;
      const sum = 3 * fanOf[face + k];
      if (sum < 0) continue;
      const size = Math.sqrt(productOf(sums, sum, sums, sum));
      const cosine = productOf(faces, face, sums, sum) / size;
      if (Math.abs(cosine) > FURTHEST_MEAN) normals[texel + k] = packNormal(sums, sum, Math.sign(cosine) / size);
    }
  }
  return normals;
}

export interface ReliefOptions {
  readonly frame: Frame;
  readonly stretch: Readonly<Vec3>;
  /** Set where the patch stands for a smooth surface however coarse it is, as an isosurface does. */
  readonly isRounded?: boolean;
  /** Per triangle, 1 where it stands for no surface but itself. Such faces stay flat, with no creases among them. */
  readonly facets?: Uint8Array;
}

/** The normals and folds of a patch of triangles, as it is drawn once the axes are stretched. */
export function reliefOf(patch: Patch, { frame, stretch, isRounded, facets }: ReliefOptions): Relief {
  const sewing = new Sewing(patch, frame, stretch);
  const faces = faceNormals(sewing);
  const folding = foldingOf(sewing, faces, isRounded ? ROUNDED_CREASE : CREASE, facets);
  return { normals: cornerNormals(sewing, faces, folding), folds: folding.folds };
}
