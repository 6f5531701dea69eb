import { snapPlane } from '../../mesh/cut/planeSide.ts';
import { IndexList } from '../../mesh/model/grow.ts';
import type { Mesh } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import type { Plane } from '../../mesh/model/plane.ts';
import { type Selection, select } from '../../mesh/model/selection.ts';
import { unlistedBoundary } from '../../mesh/surface/boundary.ts';
import { clipByAll } from '../../mesh/surface/cellPatch.ts';
import { extractFacets } from '../../mesh/surface/extract.ts';
import { holdersOf } from '../../mesh/surface/holders.ts';
import { pickSimplices } from '../../mesh/surface/patches.ts';
import { facesAwayFromPlanes } from '../../mesh/surface/wholeCells.ts';
import { holdingParts } from '../contacts.ts';
import { followCells } from './display.ts';
import { type Chosen, type JobContext, type Outcome, selectionOf } from './job.ts';

// Faces in their relation to the cells that they bound.

function shownCells(mesh: Mesh, hidden: readonly string[]): Selection {
  return selectionOf(mesh, mesh.d, { labels: '', hidden });
}

/**
 * Leaves out the faces, edges or points that lie only on hidden cells. A group that lies on no shown cell at all stays
 * whole: it was hidden with its cells, so the user has asked for it again.
 */
export function withoutFacesOfHidden(
  { mesh, setup }: JobContext,
  patch: Patch,
  selection: Selection,
  { hidden }: Chosen,
): Patch {
  const { d, groupOfPart } = selection;
  if (!setup.facesFollowCells || d >= mesh.d || !hidden.some((key) => key.startsWith(`${mesh.d}:`))) return patch;
  const shown = shownCells(mesh, hidden).groupOfPart;
  if (shown.every((group) => group < 0)) return patch;
  const onShown = new Set(
    holdingParts(mesh, d).flatMap((parts, part) =>
      [...parts].some((each) => shown[each] >= 0) ? groupOfPart[part] : [],
    ),
  );
  const holders = holdersOf(mesh, d);
  const kept = new IndexList();
  for (let simplex = 0; simplex < patch.count; simplex++) {
    const face = patch.parent[simplex];
    const cells = holders(face);
    const isOnShownCell = cells.length === 0 || cells.some((cell) => shown[mesh.cells[mesh.d].part[cell]] >= 0);
    if (isOnShownCell || !onShown.has(groupOfPart[mesh.cells[d].part[face]])) kept.push(simplex);
  }
  return kept.length === patch.count ? patch : { ...pickSimplices(patch, kept.toArray()), fineness: patch.fineness };
}

interface UnlabelledJob {
  /** The dimension of the layer that asks, which draws this only if its cells are the mesh's faces. */
  readonly d: number;
  readonly hidden: readonly string[];
  readonly planes: readonly Plane[];
  readonly clip: 'cells' | 'smooth';
}

/** The boundary that the file does not list, on the cells that are shown. If none is, all of it. */
export function unlabelled(context: JobContext, job: UnlabelledJob): Outcome {
  const { mesh, pictures } = context;
  const all = job.d === mesh.d - 1 ? unlistedBoundary(mesh) : [];
  if (all.length === 0) return {};
  const shown = shownCells(mesh, job.hidden);
  const selection = shown.groupOfPart.some((group) => group >= 0) ? shown : select(mesh, mesh.d);
  const cells = mesh.cells[mesh.d];
  const facets = Uint32Array.from(all).filter(
    (facet) => selection.groupOfPart[cells.part[Math.floor(facet / (mesh.d + 1))]] >= 0,
  );
  const whole = extractFacets(mesh, cells, facets, { scalar: null });
  const planes = job.planes.map((plane) => snapPlane(mesh, plane));
  const isByCells = job.clip === 'cells' && planes.length > 0 && mesh.d === 3;
  const patch = isByCells
    ? pictures.curved(facesAwayFromPlanes(whole, planes), null)
    : clipByAll(pictures.curved(whole, null), planes);
  return { drawing: followCells(context, { patch, selection }) };
}
