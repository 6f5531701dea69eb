import { isosurface } from '../cut/isosurface.ts';
import { type SnappedPlane, snapPlane } from '../cut/planeSide.ts';
import { slice } from '../cut/slice.ts';
import { toPoints } from '../fields/average.ts';
import { type FieldFunction, interpolant } from '../fields/function.ts';
import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { LevelPatch, Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import type { Selection } from '../model/selection.ts';
import { remember } from '../spatial/memo.ts';
import { allocate } from '../spatial/pool.ts';
import { type CellPatchOptions, capsOf, cellPatch, clipByAll } from '../surface/cellPatch.ts';
import { joinPatches } from '../surface/patches.ts';
import { cutSubdivided, isosurfaceSubdivided } from './cuts.ts';
import { hasCurvedFaces } from './detail.ts';
import { subdividePatch } from './surfaces.ts';

const averages = new WeakMap<Values, FieldFunction>();

/** Cell data has no isolines of its own, so they are those of its average at the vertices. */
export function withLevels(mesh: Mesh, field: FieldFunction): FieldFunction {
  const { values } = field;
  return values.on === 'cells' ? remember(averages, values, () => interpolant(mesh, toPoints(mesh, values))) : field;
}

/**
 * Makes the patches that show a mesh. Linear simplices go straight to the kernels; other elements are first cut into
 * smaller ones, `divisions` to the edge of each simplex.
 */
export class Pictures {
  constructor(
    readonly mesh: Mesh,
    readonly divisions: number,
  ) {}

  /** With about half the divisions, to tell how exact these are; null where nothing is subdivided. */
  get coarser(): Pictures | null {
    return this.divisions > 1 ? new Pictures(this.mesh, Math.floor(this.divisions / 2)) : null;
  }

  private subdivides(scalar: FieldFunction | null): boolean {
    return this.divisions > 1 && ((scalar !== null && !scalar.isLinear) || hasCurvedFaces(this.mesh));
  }

  /** Whole simplices or facets of the mesh, on their true elements. */
  curved(straight: Patch, scalar: FieldFunction | null): Patch {
    return this.subdivides(scalar) && straight.d > 0
      ? { ...subdividePatch(this.mesh, straight, this.divisions, scalar), fineness: this.divisions }
      : straight;
  }

  /** As `cellPatch`. */
  cells(selection: Selection, scalar: FieldFunction | null, options: CellPatchOptions = {}): Patch {
    const { mesh, divisions } = this;
    const { clip = 'cells', cap = true, separate = false } = options;
    if (!this.subdivides(scalar) || selection.d === 0)
      return cellPatch(mesh, selection, scalar?.values ?? null, options);
    if (clip === 'cells' || selection.d > mesh.d) return this.curved(cellPatch(mesh, selection, null, options), scalar);
    const planes = (options.planes ?? []).map((plane) => snapPlane(mesh, plane));
    const clipped = clipByAll(this.curved(cellPatch(mesh, selection, null, { separate }), scalar), planes);
    const cut = (plane: SnappedPlane): Patch => cutSubdivided(mesh, selection, plane, scalar, divisions, 'below');
    const caps = cap && selection.d === 3 ? capsOf(planes, separate, cut) : [];
    return { ...joinPatches([clipped, ...caps]), fineness: divisions };
  }

  slice(selection: Selection, plane: Plane, scalar: FieldFunction | null): Patch {
    const { mesh, divisions } = this;
    // Only a sampler knows the plane's normal.
    const needsPlane = scalar !== null && scalar.values.on !== 'points' && !scalar.values.byDimension[3];
    if (selection.d !== 3 || mesh.d !== 3 || !(this.subdivides(scalar) || needsPlane)) {
      return slice(mesh, selection, plane, scalar?.values ?? null);
    }
    return {
      ...cutSubdivided(mesh, selection, snapPlane(mesh, plane), scalar, divisions, 'sheet'),
      fineness: divisions,
    };
  }

  isosurface(
    selection: Selection,
    of: FieldFunction,
    levels: readonly number[],
    scalar: FieldFunction | null,
  ): LevelPatch {
    const { mesh, divisions } = this;
    const field = withLevels(mesh, of);
    const { values } = field;
    const isPlain =
      selection.d !== 3 || mesh.d !== 3 || levels.length === 0 || (values.on === 'points' && !this.subdivides(field));
    if (isPlain) return isosurface(mesh, selection, toPoints(mesh, values), levels, scalar?.values ?? null);
    const surfaces = levels.map((value) => isosurfaceSubdivided(mesh, selection, field, value, scalar, divisions));
    const level = allocate(
      Uint32Array,
      surfaces.reduce((sum, { count }) => sum + count, 0),
    );
    let first = 0;
    for (const [index, { count }] of surfaces.entries()) {
      level.fill(index, first, first + count);
      first += count;
    }
    return { ...joinPatches(surfaces), levels, level, fineness: divisions };
  }
}
