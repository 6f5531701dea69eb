import { usedVertices, weld } from '../derive/weld.ts';
import { Evaluator, type Geometry } from '../elements/Evaluator.ts';
import { SimplexBasis } from '../fields/basis.ts';
import { IndexList } from '../model/grow.ts';
import { elementOf } from '../model/mesh.ts';
import { facetVertices, linkEqualTuples, sortTuples } from './facets.ts';
import { coverByOverlap, type LoneFacets } from './overlap.ts';
import { sideOfFacet } from './sides.ts';

// Cells can touch without sharing their vertices: the pieces of a parallel run, output in which each cell has points
// of its own, a refined cell beside a coarse one. Their facets then have no twin, yet are not the mesh's outside.

/** Where facets without a twin touch each other. Lists are aligned with `facets`. */
export interface Touching {
  /** In increasing order. */
  readonly facets: Uint32Array;
  /** Where others cover a facet whole: the position in the list of one of them. Else -1, or `PARTLY`. */
  readonly partner: Int32Array;
  /** Set where the partner has the same corners, as opposed to a larger or a smaller face. */
  readonly matches: Uint8Array;
  /** Per facet, the unit vector that points out of its cell. */
  readonly outward: Float32Array;
}

/** Nearer than this share of the mesh's size, two vertices are one. */
export const SAME_PLACE = 1e-10;

function describe(mesh: Geometry, d: number, facets: Uint32Array, widestGap: number): LoneFacets {
  const basis = new SimplexBasis(mesh, d);
  const outward = new Float32Array(3 * facets.length);
  const heights = new Float32Array(facets.length);
  for (let i = 0; i < facets.length; i++) {
    const corner = facets[i] % (d + 1);
    if (!basis.load((facets[i] - corner) / (d + 1))) continue;
    const height = basis.height(corner);
    heights[i] = height;
    for (let k = 0; k < 3; k++) outward[3 * i + k] = -height * basis.slopes[3 * corner + k];
  }
  return { d, facets, vertices: facetVertices(mesh.cells[d], facets), outward, heights, widestGap };
}

/**
 * Per facet, the places of the corners of the element's side that it lies on. Whole sides are compared, since two
 * hexahedra may cut the face between them along different diagonals.
 */
function sideKeys(mesh: Geometry, { d, facets, vertices }: LoneFacets): { keys: Uint32Array; width: number } | null {
  const used = usedVertices(mesh.q.length / 3, [vertices]);
  const place = weld(mesh.q, 3, used, SAME_PLACE);
  if (used.every((vertex) => place[vertex] === vertex)) return null;
  const evaluator = new Evaluator(mesh, d);
  const width = d === 3 && mesh.cells[d].elementNodes ? 4 : d;
  const keys = new Uint32Array(width * facets.length).fill(0xffffffff);
  for (let i = 0; i < facets.length; i++) {
    const index = sideOfFacet(evaluator, facets[i]);
    const side = index < 0 ? null : evaluator.basis.cell.sides[index];
    for (let k = 0; k < (side?.length ?? d); k++) {
      keys[width * i + k] = place[side ? evaluator.nodes[evaluator.start + side[k]] : vertices[d * i + k]];
    }
  }
  sortTuples(keys, width);
  return { keys, width };
}

/** Pairs the facets whose sides have their corners in the same places. */
function coverByCorners(mesh: Geometry, lone: LoneFacets, partner: Int32Array): void {
  const { d, facets, outward } = lone;
  const sides = sideKeys(mesh, lone);
  if (!sides) return;
  const next = linkEqualTuples(sides.keys, sides.width);
  const elementAt = (i: number): number => elementOf(mesh.cells[d], Math.floor(facets[i] / (d + 1)));
  // Copies of one cell lie on the same side of a face. Only the sheets of a surface can meet at an angle.
  const mostAlike = d < mesh.dim ? 0.9999 : 0;
  for (let i = 0; i < facets.length; i++) {
    for (let j = next[i], left = 64; j !== i && partner[i] < 0 && left > 0; j = next[j], left--) {
      let alike = 0;
      for (let k = 0; k < 3; k++) alike += outward[3 * i + k] * outward[3 * j + k];
      if (alike < mostAlike && elementAt(i) !== elementAt(j)) partner[i] = j;
    }
  }
}

/** For facets, in increasing order, of simplices of dimension 1 to 3 in a space of at most three dimensions. */
export function findTouching(mesh: Geometry, d: number, facets: Uint32Array, widestGap = 1e-4): Touching {
  const lone = describe(mesh, d, facets, widestGap);
  const partner = new Int32Array(facets.length).fill(-1);
  coverByCorners(mesh, lone, partner);
  const matches = new Uint8Array(facets.length);
  const rest = new IndexList();
  for (let i = 0; i < facets.length; i++) {
    if (partner[i] >= 0) matches[i] = 1;
    else if (lone.heights[i] > 0) rest.push(i);
  }
  if (d > 1) coverByOverlap(mesh, lone, rest.toArray(), partner);
  return { facets, partner, matches, outward: lone.outward };
}
