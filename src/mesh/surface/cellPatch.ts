import { clipPatch } from '../cut/clip.ts';
import { type SnappedPlane, snapPlane } from '../cut/planeSide.ts';
import { cutByPlane } from '../cut/slice.ts';
import type { Values } from '../model/field.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import type { Selection } from '../model/selection.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import { recycle } from '../spatial/pool.ts';
import { bordersOf, exposedFacets } from './borders.ts';
import { cellsOf, type ExtractOptions, extractFacets, extractSimplices } from './extract.ts';
import { type LinkedFacets, loneFacets } from './facets.ts';
import { joinPatches, unshareVertices } from './patches.ts';
import { acrossSeam, seamsOf } from './seams.ts';
import { unpairedCandidates } from './unpaired.ts';
import { facesAwayFromPlanes, facesNearPlanes, keptSimplices } from './wholeCells.ts';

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

/** What is drawn, planes aside. */
interface PatchSource {
  readonly mesh: Mesh;
  readonly selection: Selection;
  readonly scalar: Values | null;
  readonly separate: boolean;
  /** Whether the faces inside the mesh at seams are left out. */
  readonly closesSeams: boolean;
}

function extraction({ selection, scalar, separate }: PatchSource): ExtractOptions {
  return { scalar, groupOfPart: separate ? selection.groupOfPart : undefined };
}

function keptPatch(source: PatchSource, planes: readonly SnappedPlane[]): Patch {
  const { mesh, selection } = source;
  const cells = cellsOf(mesh, selection.d);
  return extractSimplices(mesh, cells, keptSimplices(mesh, cells, selection.groupOfPart, planes), extraction(source));
}

function exposedPatch(source: PatchSource, faces: LinkedFacets): Patch {
  const { mesh, selection, separate, closesSeams } = source;
  const cells = cellsOf(mesh, 3);
  const across = closesSeams ? acrossSeam(seamsOf(mesh, 3), 3) : undefined;
  return extractFacets(
    mesh,
    cells,
    exposedFacets(cells, faces, selection.groupOfPart, separate, across),
    extraction(source),
  );
}

function uncutPatch(source: PatchSource): Patch {
  const { mesh, selection } = source;
  return selection.d < 3 ? keptPatch(source, []) : exposedPatch(source, bordersOf(cellsOf(mesh, 3), mesh.nq));
}

interface RecentSkin {
  readonly cells: Simplices;
  readonly key: string;
  readonly skin: Patch;
}

const RECENT_SKINS = 3;
const recentSkins: PairCache<RecentSkin[]> = new WeakMap();

/** The uncut skin, kept for the steps of a drag. It must never be handed out, or it could be recycled. */
function skinToCut(source: PatchSource): Patch {
  const { mesh, selection, scalar, separate, closesSeams } = source;
  const cells = mesh.cells[3];
  const recent = rememberPair(recentSkins, mesh.q, scalar ?? cells, () => []);
  const key = `${separate} ${closesSeams} ${selection.groupOfPart}`;
  const entry = recent.find((known) => known.cells === cells && known.key === key);
  if (entry) return entry.skin;
  recent.unshift({ cells, key, skin: uncutPatch(source) });
  recent.splice(RECENT_SKINS);
  return recent[0].skin;
}

/** Clips by each plane in turn, and uses the patch up. Those from `firstFlush` on keep what lies in them. */
export function clipByAll(patch: Patch, planes: readonly SnappedPlane[], firstFlush = Infinity): Patch {
  return planes.reduce((before, plane, index) => {
    const after = clipPatch(before, plane, index >= firstFlush);
    recycle(before);
    return after;
  }, patch);
}

/** Of two planes that coincide, the earlier gives the cap. */
export function capsOf(
  planes: readonly SnappedPlane[],
  separate: boolean,
  cut: (plane: SnappedPlane) => Patch,
): Patch[] {
  return planes.map((plane, own) => {
    const cap = clipByAll(cut(plane), planes.toSpliced(own, 1), own);
    return separate ? unshareVertices(cap) : cap;
  });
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
  // Hiding whole cells can uncover a seam.
  const closesSeams = mesh.hasSeams === true && mesh.d === 3 && (planes.length === 0 || clip === 'smooth');
  const source = { mesh, selection, scalar, separate, closesSeams };
  if (planes.length === 0 || selection.d > mesh.d) return uncutPatch(source);
  if (selection.d < 3) return clip === 'cells' ? keptPatch(source, planes) : clipByAll(uncutPatch(source), planes);
  const skin = skinToCut(source);
  if (clip === 'cells') {
    return joinPatches([facesAwayFromPlanes(skin, planes), exposedPatch(source, facesNearPlanes(mesh, planes))]);
  }
  const clipped = clipByAll(clipPatch(skin, planes[0], false), planes.slice(1));
  const cut = (plane: SnappedPlane): Patch => cutByPlane(mesh, selection, plane, scalar, 'below');
  return joinPatches([clipped, ...(cap ? capsOf(planes, separate, cut) : [])]);
}

/** `cellPatch` for a list of distinct simplices of dimension `d`. */
export function subsetPatch(mesh: Mesh, d: number, simplices: Uint32Array, scalar: Values | null): Patch {
  const cells = cellsOf(mesh, d);
  if (d < 3) return extractSimplices(mesh, cells, simplices, { scalar });
  return extractFacets(mesh, cells, loneFacets(unpairedCandidates(cells, mesh.nq, { subset: simplices })), { scalar });
}
