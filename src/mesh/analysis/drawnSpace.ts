import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { unstretched } from '../view/projection.ts';
import { requireDrawable } from './extent.ts';

// Arrows and streamlines are laid out where the axes are stretched as in the picture, and then brought back.
// Without a stretch, each function returns what it was given.

export const NO_STRETCH: Vec3 = [1, 1, 1];

export function isStretched(stretch: Vec3): boolean {
  return stretch.some((factor) => factor !== 1);
}

export function drawnPoints(q: Float64Array, stretch: Vec3): Float64Array {
  return isStretched(stretch) ? q.map((coordinate, at) => coordinate * stretch[at % 3]) : q;
}

export function truePoints(q: Float64Array, stretch: Vec3): Float64Array {
  return isStretched(stretch) ? q.map((coordinate, at) => coordinate / stretch[at % 3]) : q;
}

export function drawnPatch(patch: Patch, stretch: Vec3): Patch {
  return isStretched(stretch) ? { ...patch, q: drawnPoints(patch.q, stretch) } : patch;
}

export function drawnEquation([a, b, c, offset]: Plane, stretch: Vec3): Plane {
  return [...unstretched([a, b, c], stretch), offset];
}

/** Search trees are cached by their coordinates, so a new copy for each drag of a slice would build them again. */
const lastDrawn = new WeakMap<Float64Array, { key: string; q: Float64Array }>();

/** A simplex and its weights name the same point in both meshes, so fields need no change. */
export function drawnMesh(mesh: Mesh, stretch: Vec3): Mesh {
  if (!isStretched(stretch)) return mesh;
  requireDrawable(mesh);
  const key = stretch.join();
  const known = lastDrawn.get(mesh.q);
  const q = known?.key === key ? known.q : drawnPoints(mesh.q, stretch);
  lastDrawn.set(mesh.q, { key, q });
  return { ...mesh, q };
}
