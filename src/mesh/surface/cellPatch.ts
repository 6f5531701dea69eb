import { clipPatch } from '../cut/clip.ts';
import { type SnappedPlane, snapPlane } from '../cut/planeSide.ts';
import { cutByPlane } from '../cut/slice.ts';
import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import type { Selection } from '../model/selection.ts';
import { cellsOf, extractFacets, extractSimplices } from './extract.ts';
import { loneFacets } from './facets.ts';
import { joinPatches, unshareVertices } from './patches.ts';
import { exposedFacets, seamsOf } from './seams.ts';
import { unpairedCandidates } from './unpaired.ts';
import { cutSkin, keptSimplices } from './wholeCells.ts';

export interface CellPatchOptions {
  /** Each hides what its normal points to. */
  readonly planes?: readonly Plane[];
  /** Whether planes hide whole cells, which is the default, or cut through them. */
  readonly clip?: 'cells' | 'smooth';
  /** Whether a smooth cut through a volume is filled; it is by default. */
  readonly cap?: boolean;
  /** Also gives the faces between different groups, from both sides, and shares no vertex between groups. */
  readonly separate?: boolean;
}

function wholeCellPatch(
  mesh: Mesh,
  { d, groupOfPart }: Selection,
  scalar: Values | null,
  planes: readonly SnappedPlane[],
  separate: boolean,
): Patch {
  const cells = cellsOf(mesh, d);
  const options = { scalar, groupOfPart: separate ? groupOfPart : undefined };
  if (d < 3) return extractSimplices(mesh, cells, keptSimplices(mesh, cells, groupOfPart, planes), options);
  const skin = exposedFacets(cells, seamsOf(cells, mesh.nq), groupOfPart, separate);
  const isCut = planes.length > 0 && skin.length > 0;
  return extractFacets(mesh, cells, isCut ? cutSkin(mesh, skin, planes, groupOfPart, separate) : skin, options);
}

/** Of two planes that coincide, the earlier gives the cap. */
function capsOf(mesh: Mesh, selection: Selection, scalar: Values | null, planes: readonly SnappedPlane[]): Patch[] {
  return planes.map((plane, own) =>
    planes.reduce(
      (cap, other, index) => (index === own ? cap : clipPatch(cap, other, index > own)),
      cutByPlane(mesh, selection, plane, scalar, 'below'),
    ),
  );
}

/** The selected points, segments or triangles; for tetrahedra, the skin of the selection. */
export function cellPatch(
  mesh: Mesh,
  selection: Selection,
  scalar: Values | null,
  options: CellPatchOptions = {},
): Patch {
  const { clip = 'cells', cap = true, separate = false } = options;
  const planes = (options.planes ?? []).map((plane) => snapPlane(mesh, plane));
  if (clip === 'cells') return wholeCellPatch(mesh, selection, scalar, planes, separate);
  const whole = wholeCellPatch(mesh, selection, scalar, [], separate);
  const clipped = planes.reduce((patch, plane) => clipPatch(patch, plane, false), whole);
  const caps = cap && selection.d === 3 ? capsOf(mesh, selection, scalar, planes) : [];
  return joinPatches([clipped, ...(separate ? caps.map(unshareVertices) : caps)]);
}

/** `cellPatch` for a list of distinct simplices of dimension `d`. */
export function subsetPatch(mesh: Mesh, d: number, simplices: Uint32Array, scalar: Values | null): Patch {
  const cells = cellsOf(mesh, d);
  if (d < 3) return extractSimplices(mesh, cells, simplices, { scalar });
  return extractFacets(mesh, cells, loneFacets(unpairedCandidates(cells, mesh.nq, { subset: simplices })), { scalar });
}
