import { blocksNear, isBelow, type SnappedPlane } from '../cut/planeSide.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { blockIndex } from '../spatial/blockIndex.ts';
import { BLOCK_VERTICES } from '../spatial/blocks.ts';
import { IndexList } from '../spatial/grow.ts';
import { linkFacets } from './facets.ts';
import { exposedFacets } from './seams.ts';

// A cell is one of the file's elements: the run of simplices that it was split into is kept or hidden as one.

function runStart({ element }: Simplices, simplex: number): number {
  let start = simplex;
  if (element) while (start > 0 && element[start - 1] === element[simplex]) start--;
  return start;
}

function runEnd({ element, count }: Simplices, simplex: number): number {
  let end = simplex + 1;
  if (element) while (end < count && element[end] === element[simplex]) end++;
  return end;
}

/** Whether any of the vertices from position `first` to `end`, bar the one at `except`, is below the plane. */
function reachesBelow(
  plane: SnappedPlane,
  q: Float64Array,
  vertices: Uint32Array,
  first: number,
  end: number,
  except: number,
): boolean {
  for (let at = first; at < end; at++) if (at !== except && isBelow(plane, q, vertices[at])) return true;
  return false;
}

/** The index of the first plane that has none of those vertices below it, or -1. */
function firstHiding(
  planes: readonly SnappedPlane[],
  q: Float64Array,
  vertices: Uint32Array,
  first: number,
  end: number,
  except = -1,
): number {
  for (let i = 0; i < planes.length; i++) if (!reachesBelow(planes[i], q, vertices, first, end, except)) return i;
  return -1;
}

/** The selected simplices of the cells that have, for every plane, a vertex strictly below it. */
export function keptSimplices(
  mesh: Mesh,
  cells: Simplices,
  groupOfPart: Int32Array,
  planes: readonly SnappedPlane[],
): Uint32Array {
  const { d, count, vertices, part } = cells;
  const kept = new IndexList();
  for (let start = 0, end = 0; start < count; start = end) {
    end = runEnd(cells, start);
    if (firstHiding(planes, mesh.q, vertices, (d + 1) * start, (d + 1) * end) >= 0) continue;
    for (let i = start; i < end; i++) if (groupOfPart[part[i]] >= 0) kept.push(i);
  }
  return kept.toArray();
}

/** The first tetrahedron of each cell that has a vertex below the plane and may have a face with none. */
function cellsAtPlane(mesh: Mesh, plane: SnappedPlane): Uint32Array {
  const cells = mesh.cells[3];
  const index = blockIndex(mesh, 3);
  const { cellStart, cell, corners, vertexStart, vertex } = index.blocks;
  const below = new Uint8Array(BLOCK_VERTICES);
  const mostBelow = cells.element ? 3 : 1;
  const starts = new IndexList();
  for (const block of blocksNear(plane, index)) {
    for (let first = vertexStart[block], at = first; at < vertexStart[block + 1]; at++) {
      below[at - first] = +isBelow(plane, index.q, vertex[at]);
    }
    for (let at = cellStart[block]; at < cellStart[block + 1]; at++) {
      const c = corners[at];
      const count = below[c & 255] + below[(c >> 8) & 255] + below[(c >> 16) & 255] + below[c >>> 24];
      if ((count - 1) >>> 0 < mostBelow) starts.push(runStart(cells, cell[at]));
    }
  }
  const found = starts.toArray();
  return cells.element ? found.sort().filter((start, i) => i === 0 || start !== found[i - 1]) : found;
}

/**
 * Cuts whole cells from a skin of tetrahedra, working only near the planes.
 *
 * A face with a vertex below every plane has no hidden cell on either side, so it is shown just as without planes.
 * Any other face of a kept cell is near a plane, and so is its twin if the cell behind is kept too.
 */
export function cutSkin(
  mesh: Mesh,
  skin: Uint32Array,
  planes: readonly SnappedPlane[],
  groupOfPart: Int32Array,
  separate: boolean,
): Uint32Array {
  const { q } = mesh;
  const cells = mesh.cells[3];
  const { vertices } = cells;
  const hiding = (face: number): number => firstHiding(planes, q, vertices, face & ~3, (face & ~3) + 4, face);
  const near = new IndexList();
  planes.forEach((plane, index) => {
    for (const start of cellsAtPlane(mesh, plane)) {
      const end = runEnd(cells, start);
      if (firstHiding(planes, q, vertices, 4 * start, 4 * end) >= 0) continue;
      for (let face = 4 * start; face < 4 * end; face++) if (hiding(face) === index) near.push(face);
    }
  });
  const shown = new IndexList();
  for (const face of skin) if (hiding(face) < 0) shown.push(face);
  for (const face of exposedFacets(cells, linkFacets(cells, near.toArray()), groupOfPart, separate)) shown.push(face);
  return shown.toArray();
}
