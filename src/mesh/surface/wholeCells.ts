import { blocksNear, isBelow, type SnappedPlane } from '../cut/planeSide.ts';
import { IndexList } from '../model/grow.ts';
import { endOfElement, firstOfElement, type Mesh, type Simplices } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { blockIndex } from '../spatial/blockIndex.ts';
import { BLOCK_VERTICES } from '../spatial/blocks.ts';
import { allocate, recycle } from '../spatial/pool.ts';
import { type LinkedFacets, linkFacets } from './facets.ts';
import { consecutive, pickSimplices } from './patches.ts';

// A cell is one of the file's elements: the run of simplices that it was split into is kept or hidden as one.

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
    end = endOfElement(cells, start);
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
      if ((count - 1) >>> 0 < mostBelow) starts.push(firstOfElement(cells, cell[at]));
    }
  }
  const found = starts.toArray();
  return cells.element ? found.sort().filter((start, i) => i === 0 || start !== found[i - 1]) : found;
}

// Cutting whole cells from a skin of tetrahedra takes two passes. A face with a vertex below every plane has no hidden
// cell on either side, so it is shown just as without planes. Any other face of a kept cell is near a plane, and so is
// its twin if the cell behind it is kept too.

/** The triangles of an uncut skin that have a vertex below every plane. */
export function facesAwayFromPlanes(skin: Patch, planes: readonly SnappedPlane[]): Patch {
  const { nq, q, vertices } = skin;
  const below = allocate(Uint8Array, nq);
  const faces = consecutive(skin.count);
  let count = skin.count;
  for (const plane of planes) {
    for (let v = 0; v < nq; v++) below[v] = +isBelow(plane, q, v);
    const before = count;
    count = 0;
    for (let i = 0; i < before; i++) {
      const face = faces[i];
      faces[count] = face;
      count += below[vertices[3 * face]] | below[vertices[3 * face + 1]] | below[vertices[3 * face + 2]];
    }
  }
  const kept = pickSimplices(skin, faces.subarray(0, count));
  recycle([below, faces]);
  return kept;
}

/** The faces of kept tetrahedra that have, for some plane, no vertex below it. */
export function facesNearPlanes(mesh: Mesh, planes: readonly SnappedPlane[]): LinkedFacets {
  const { q } = mesh;
  const cells = mesh.cells[3];
  const { vertices } = cells;
  const near = new IndexList();
  planes.forEach((plane, index) => {
    for (const start of cellsAtPlane(mesh, plane)) {
      const end = endOfElement(cells, start);
      if (planes.length > 1 && firstHiding(planes, q, vertices, 4 * start, 4 * end) >= 0) continue;
      for (let face = 4 * start; face < 4 * end; face++) {
        if (firstHiding(planes, q, vertices, face & ~3, (face & ~3) + 4, face) === index) near.push(face);
      }
    }
  });
  return linkFacets(cells, near.toArray());
}
