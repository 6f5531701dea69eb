import { EDGES, type Group, type Simplices } from '../../model/mesh.ts';
import { boundaryFacets } from '../../surface/boundary.ts';
import type { Geometry } from './split.ts';

/** The outline bits of boundary triangles, taken from the tetrahedra that they bound. */
function inheritedOutline(top: Geometry, bits: Uint16Array, vertices: Uint32Array, parent: Uint32Array): Uint16Array {
  const outline = new Uint16Array(parent.length);
  parent.forEach((cell, facet) => {
    const own = vertices.subarray(3 * facet, 3 * facet + 3);
    EDGES.forEach(([from, to], edge) => {
      const a = own.indexOf(top.vertices[4 * cell + from]);
      const b = own.indexOf(top.vertices[4 * cell + to]);
      if (a >= 0 && b >= 0 && a !== b && (bits[cell] >> edge) & 1) outline[facet] |= 1 << (3 - a - b);
    });
  });
  return outline;
}

/** The boundary of a mesh whose file lists none, or null if it is closed. */
export function derivedBoundary(top: Geometry, nq: number): { cells: Simplices; group: Group } | null {
  const { count, vertices, parent } = boundaryFacets(top, nq);
  if (count === 0) return null;
  const d = top.d - 1;
  const outline = top.outline && d === 2 ? inheritedOutline(top, top.outline, vertices, parent) : null;
  // Each edge inside an element's face joins two of its triangles into one.
  const innerSides =
    outline?.reduce((sum, bits) => sum + 3 - ((bits & 1) + ((bits >> 1) & 1) + ((bits >> 2) & 1)), 0) ?? 0;
  return {
    cells: { d, count, vertices, part: new Uint8Array(count), partCount: 1, element: null, elementIds: null, outline },
    group: { d, label: 1, name: 'boundary', derived: true, cells: Math.round(count - innerSides / 2), parts: [0] },
  };
}
