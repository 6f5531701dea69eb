import { type Connectivity, facetParents, facetVertices, loneFacets } from './facets.ts';
import { unpairedCandidates } from './unpaired.ts';

export interface Facets {
  readonly count: number;
  /** `d` vertex indices per facet, facing out of a positively oriented parent. */
  readonly vertices: Uint32Array;
  readonly parent: Uint32Array;
}

/** The facets that one simplex alone holds, for simplices of dimension 1 to 3, in the order of their parents. */
export function boundaryFacets(cells: Connectivity, nq: number): Facets {
  const facets = loneFacets(unpairedCandidates(cells, nq));
  return { count: facets.length, vertices: facetVertices(cells, facets), parent: facetParents(cells.d, facets) };
}
