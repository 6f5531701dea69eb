import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { cellsOf, extractFacets } from './extract.ts';
import { exposedFacets, seamsOf } from './seams.ts';

/**
 * The border segments of each selected group of triangles: the toolbox's `bounds`. A border between two groups
 * is given for both, and they share no vertex. Empty for a selection of another dimension.
 */
export function groupOutlines(mesh: Mesh, { d, groupOfPart }: Selection): Patch {
  const cells = cellsOf(mesh, 2);
  const borders = d === 2 ? exposedFacets(cells, seamsOf(cells, mesh.nq), groupOfPart, true) : new Uint32Array(0);
  return extractFacets(mesh, cells, borders, { scalar: null, groupOfPart });
}
