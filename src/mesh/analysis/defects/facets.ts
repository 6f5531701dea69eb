import type { Simplices } from '../../model/mesh.ts';

// A facet is named by the position in `vertices` of the corner opposite to it.

/** Writes a facet's `d` vertices in increasing order. Returns 1 if that reverses the orientation its simplex gives it. */
export function sortFacet({ d, vertices }: Simplices, facet: number, out: Uint32Array, at: number): number {
  const opposite = facet % (d + 1);
  let swaps = opposite;
  let end = at;
  for (let corner = facet - opposite; corner <= facet - opposite + d; corner++) {
    if (corner === facet) continue;
    let j = end++;
    for (; j > at && out[j - 1] > vertices[corner]; j--, swaps++) out[j] = out[j - 1];
    out[j] = vertices[corner];
  }
  return swaps & 1;
}

/** The facets of the simplices not skipped, filed under their smallest vertex. */
function fileFacets({ d, count, vertices }: Simplices, nq: number, skip: Uint8Array): [Uint32Array, Uint32Array] {
  const starts = new Uint32Array(nq + 2);
  const facets = new Uint32Array(vertices.length);
  for (const filling of [false, true]) {
    for (let simplex = 0; simplex < count; simplex++) {
      if (skip[simplex]) continue;
      const first = simplex * (d + 1);
      let least = first;
      for (let at = first + 1; at <= first + d; at++) if (vertices[at] < vertices[least]) least = at;
      let second = nq;
      for (let at = first; at <= first + d; at++) if (at !== least && vertices[at] < second) second = vertices[at];
      for (let at = first; at <= first + d; at++) {
        const vertex = at === least ? second : vertices[least];
        if (filling) facets[starts[vertex + 1]++] = at;
        else starts[vertex + 2]++;
      }
    }
    if (!filling) for (let vertex = 2; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  }
  return [starts, facets];
}

/**
 * Visits each distinct facet once, with two of its `holders` (the same twice on the boundary).
 * `agree` says whether those two list their vertices in matching orientations.
 */
export function visitFacets(
  cells: Simplices,
  nq: number,
  skip: Uint8Array,
  visit: (first: number, last: number, holders: number, agree: boolean) => void,
): void {
  const { d } = cells;
  const [starts, facets] = fileFacets(cells, nq, skip);
  let most = 0;
  for (let vertex = 0; vertex < nq; vertex++) most = Math.max(most, starts[vertex + 1] - starts[vertex]);
  const tuples = new Uint32Array(most * d);
  const [earlier, holders, last, parity] = [0, 1, 2, 3].map(() => new Int32Array(most));
  /** Within one vertex's file, the latest facet with a given largest vertex; `earlier` chains the others. */
  const latest = new Int32Array(nq).fill(-1);
  for (let vertex = 0; vertex < nq; vertex++) {
    const start = starts[vertex];
    const size = starts[vertex + 1] - start;
    for (let i = 0; i < size; i++) {
      parity[i] = sortFacet(cells, facets[start + i], tuples, i * d);
      const largest = tuples[i * d + d - 1];
      let same = latest[largest];
      for (; same >= 0; same = earlier[same]) {
        let k = 1;
        while (k < d - 1 && tuples[same * d + k] === tuples[i * d + k]) k++;
        if (k >= d - 1) break;
      }
      holders[i] = 0;
      if (same < 0) {
        earlier[i] = latest[largest];
        same = latest[largest] = i;
      }
      holders[same]++;
      last[same] = i;
    }
    for (let i = 0; i < size; i++) {
      latest[tuples[i * d + d - 1]] = -1;
      if (holders[i]) visit(facets[start + i], facets[start + last[i]], holders[i], parity[i] !== parity[last[i]]);
    }
  }
}
