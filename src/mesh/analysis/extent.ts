import { InputError } from '../model/errors.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';

export function diagonalOf(mesh: Mesh): number {
  const box = bboxOf(mesh);
  return Math.hypot(...box.map((end, i) => (i % 2 ? end - box[i - 1] : 0)));
}

/** A distance too small to mean anything: a share of the mesh's size, plus the rounding of its coordinates. */
export function resolutionOf(mesh: Mesh, share: number): number {
  return share * diagonalOf(mesh) + 4 * Number.EPSILON * Math.max(...bboxOf(mesh).map(Math.abs));
}

/** Cuts, lines and files live in three dimensions. */
export function requireDrawable(mesh: Mesh): void {
  if (mesh.dim > 3)
    throw new InputError(`This needs a mesh of at most 3 dimensions: take a section of the ${mesh.dim}D one.`);
}
