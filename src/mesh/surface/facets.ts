import { IndexList } from '../model/grow.ts';
import type { Simplices } from '../model/mesh.ts';

// A facet is named by the position in `vertices` of the corner opposite to it: simplex · (d + 1) + corner.

export type Connectivity = Pick<Simplices, 'd' | 'count' | 'vertices'>;

/** By dimension, the `d` corners of the facet opposite each corner, facing out of a positive simplex. */
export const FACET_CORNERS: readonly Uint8Array[] = [
  Uint8Array.of(),
  Uint8Array.of(1, 0),
  Uint8Array.of(1, 2, 2, 0, 0, 1),
  Uint8Array.of(1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1),
];

/** A one-to-one mix of 32 bits. */
export function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}

/** The `d` vertices of each facet. */
export function facetVertices({ d, vertices }: Connectivity, facets: Uint32Array): Uint32Array {
  const corners = FACET_CORNERS[d];
  const result = new Uint32Array(d * facets.length);
  for (let i = 0; i < facets.length; i++) {
    const opposite = facets[i] % (d + 1);
    const first = facets[i] - opposite;
    for (let k = 0; k < d; k++) result[d * i + k] = vertices[first + corners[d * opposite + k]];
  }
  return result;
}

export function sortTuples(tuples: Uint32Array, width: number): void {
  for (let first = 0; first < tuples.length; first += width) {
    for (let i = first + 1; i < first + width; i++) {
      const item = tuples[i];
      let j = i;
      for (; j > first && tuples[j - 1] > item; j--) tuples[j] = tuples[j - 1];
      tuples[j] = item;
    }
  }
}

/** Links equal tuples of `width` numbers in rings: the result names the next equal one, or the tuple itself. */
export function linkEqualTuples(tuples: Uint32Array, width: number): Uint32Array {
  const next = new Uint32Array(tuples.length / width);
  const mask = 2 ** Math.ceil(Math.log2(1.5 * next.length + 1)) - 1;
  const slots = new Int32Array(mask + 1).fill(-1);
  for (let i = 0; i < next.length; i++) {
    let hash = 0;
    for (let k = 0; k < width; k++) hash = scramble(hash + tuples[width * i + k] + 1);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const other = slots[slot];
      if (other < 0) {
        slots[slot] = next[i] = i;
        break;
      }
      let k = 0;
      while (k < width && tuples[width * i + k] === tuples[width * other + k]) k++;
      if (k < width) continue;
      next[i] = next[other];
      next[other] = i;
      break;
    }
  }
  return next;
}

/** Facets, with those that have the same vertices linked in rings by their positions in the list. */
export interface LinkedFacets {
  readonly facets: Uint32Array;
  readonly next: Uint32Array;
}

export function linkFacets(cells: Connectivity, facets: Uint32Array): LinkedFacets {
  const tuples = facetVertices(cells, facets);
  sortTuples(tuples, cells.d);
  return { facets, next: linkEqualTuples(tuples, cells.d) };
}

/** The facets that no other in the list shares its vertices with. */
export function loneFacets({ facets, next }: LinkedFacets): Uint32Array {
  const lone = new IndexList();
  for (let i = 0; i < facets.length; i++) if (next[i] === i) lone.push(facets[i]);
  return lone.toArray();
}

/** The simplex that each facet belongs to. */
export function facetParents(d: number, facets: Uint32Array): Uint32Array {
  const parents = new Uint32Array(facets.length);
  for (let i = 0; i < facets.length; i++) parents[i] = facets[i] / (d + 1);
  return parents;
}
