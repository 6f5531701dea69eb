import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { bordersOf, exposedFacets } from './borders.ts';
import { cellsOf, extractFacets } from './extract.ts';
import { acrossSeam, seamsOf } from './seams.ts';

/**
 * The border segments of each selected group of triangles: the toolbox's `bounds`. A border between two groups
 * is given for both, and they share no vertex. Empty for a selection of another dimension.
 */
export function groupOutlines(mesh: Mesh, { d, groupOfPart }: Selection): Patch {
  const cells = cellsOf(mesh, 2);
  const across = mesh.hasSeams && d === 2 && cells.count > 0 ? acrossSeam(seamsOf(mesh, 2), 2) : undefined;
  const borders =
    d === 2 ? exposedFacets(cells, bordersOf(cells, mesh.nq), groupOfPart, true, across) : new Uint32Array(0);
  return extractFacets(mesh, cells, borders, { scalar: null, groupOfPart });
}
