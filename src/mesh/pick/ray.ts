import type { Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { unit } from '../model/vec3.ts';
import { indexSimplices } from '../spatial/blockIndex.ts';
import { findLeaves } from '../spatial/boxTree.ts';

export interface RayHit {
  readonly simplex: number;
  readonly weights: number[];
  /** Along the ray, in the units of the coordinates. */
  readonly distance: number;
}

interface Ray {
  readonly origin: Readonly<Vec3>;
  readonly direction: Readonly<Vec3>;
}

/** Triangles reach this much past their edges, in weights, so that no ray slips between two of them. */
const OVERLAP = 1e-9;

function meetsBox({ origin, direction }: Ray, box: Float64Array, at: number): boolean {
  const margin = OVERLAP * (box[at + 1] - box[at] + box[at + 3] - box[at + 2] + box[at + 5] - box[at + 4]);
  let enter = 0;
  let leave = Infinity;
  for (let k = 0; k < 3; k++) {
    const low = box[at + 2 * k] - origin[k] - margin;
    const high = box[at + 2 * k + 1] - origin[k] + margin;
    if (direction[k] === 0) {
      if (low > 0 || high < 0) return false;
    } else {
      enter = Math.max(enter, (direction[k] > 0 ? low : high) / direction[k]);
      leave = Math.min(leave, (direction[k] > 0 ? high : low) / direction[k]);
    }
  }
  return enter <= leave * (1 + 4 * Number.EPSILON);
}

/** Möller and Trumbore's test. */
function hitTriangle(
  { origin, direction }: Ray,
  q: Float64Array,
  vertices: Uint32Array,
  simplex: number,
): RayHit | null {
  const a = 3 * vertices[3 * simplex];
  const b = 3 * vertices[3 * simplex + 1];
  const c = 3 * vertices[3 * simplex + 2];
  let determinant = 0;
  let u = 0;
  let v = 0;
  let distance = 0;
  for (let i = 0, j = 1, k = 2; i < 3; j = k, k = i++) {
    const rayByAc = direction[j] * (q[c + k] - q[a + k]) - direction[k] * (q[c + j] - q[a + j]);
    const originByAb = (origin[j] - q[a + j]) * (q[b + k] - q[a + k]) - (origin[k] - q[a + k]) * (q[b + j] - q[a + j]);
    determinant += (q[b + i] - q[a + i]) * rayByAc;
    u += (origin[i] - q[a + i]) * rayByAc;
    v += direction[i] * originByAb;
    distance += (q[c + i] - q[a + i]) * originByAb;
  }
  u /= determinant;
  v /= determinant;
  distance /= determinant;
  if (!(u >= -OVERLAP && v >= -OVERLAP && u + v <= 1 + OVERLAP && distance >= 0)) return null;
  return { simplex, weights: [1 - u - v, u, v], distance };
}

/** An index costs about as much as this many rays without one, and a patch in a drag seldom lives to see them. */
const RAYS_BEFORE_INDEXING = 16;
const raysCast = new WeakMap<Uint32Array, number>();

/** The nearest triangle on a ray, from either side. `q` holds the patch's coordinates as they are drawn. */
export function castRay(
  patch: Patch,
  q: Float64Array,
  origin: Readonly<Vec3>,
  direction: Readonly<Vec3>,
): RayHit | null {
  if (patch.d !== 2) return null;
  const ray = { origin, direction: unit(direction) };
  const rays = (raysCast.get(patch.vertices) ?? 0) + 1;
  raysCast.set(patch.vertices, rays);
  let nearest: RayHit | null = null;
  if (rays <= RAYS_BEFORE_INDEXING) {
    for (let i = 0; i < patch.count; i++) nearest = nearer(nearest, hitTriangle(ray, q, patch.vertices, i));
    return nearest;
  }
  const { blocks, boxes } = indexSimplices(patch, q);
  for (const block of findLeaves(boxes, (box, at) => meetsBox(ray, box, at))) {
    for (let at = blocks.cellStart[block]; at < blocks.cellStart[block + 1]; at++) {
      nearest = nearer(nearest, hitTriangle(ray, q, patch.vertices, blocks.cell[at]));
    }
  }
  return nearest;
}

/** A tie goes to the earlier triangle, so that the order of the search does not matter. */
function nearer(a: RayHit | null, b: RayHit | null): RayHit | null {
  if (!a || !b) return a ?? b;
  return (b.distance - a.distance || b.simplex - a.simplex) < 0 ? b : a;
}
