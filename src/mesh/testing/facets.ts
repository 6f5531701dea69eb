import { type Connectivity, facetParents, facetVertices, loneFacets } from '../surface/facets.ts';
import { unpairedCandidates } from '../surface/unpaired.ts';

/** The facets that one simplex alone holds, in the order of their parents. */
export function boundaryFacets(cells: Connectivity, nq: number) {
  const facets = loneFacets(unpairedCandidates(cells, nq));
  return { count: facets.length, vertices: facetVertices(cells, facets), parent: facetParents(cells.d, facets) };
}
