import { IndexList } from '../model/grow.ts';
import type { Simplices } from '../model/mesh.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import { facetParents, type LinkedFacets } from './facets.ts';
import { unpairedCandidates } from './unpaired.ts';

const bordersOfCells: PairCache<LinkedFacets> = new WeakMap();

/** Drops the facets that lie between two simplices of one part. */
function withoutInner({ d, part }: Simplices, { facets, next }: LinkedFacets): LinkedFacets {
  const parents = facetParents(d, facets);
  const position = new Uint32Array(facets.length);
  const list = new IndexList();
  for (let i = 0; i < facets.length; i++) {
    const other = next[i];
    position[i] = list.length;
    if (other === i || next[other] !== i || part[parents[i]] !== part[parents[other]]) list.push(i);
  }
  const kept = list.toArray();
  return { facets: kept.map((i) => facets[i]), next: kept.map((i) => position[next[i]]) };
}

/** The facets on the boundary or between parts, which alone can bound a selection. Found on the first call. */
export function bordersOf(cells: Simplices, nq: number): LinkedFacets {
  return rememberPair(bordersOfCells, cells.vertices, cells.part, () =>
    withoutInner(cells, unpairedCandidates(cells, nq, { part: cells.part })),
  );
}

/**
 * The facets of selected simplices that no other selected one holds; with `separate`, no other of the same group.
 * `across` gives the simplex that touches a facet at a seam, or -1.
 */
export function exposedFacets(
  { d, part }: Simplices,
  { facets, next }: LinkedFacets,
  groupOfPart: Int32Array,
  separate: boolean,
  across?: (facet: number) => number,
): Uint32Array {
  const groupAt = (i: number): number => groupOfPart[part[Math.floor(facets[i] / (d + 1))]];
  const exposed = new IndexList();
  for (let i = 0; i < facets.length; i++) {
    const group = groupAt(i);
    if (group < 0) continue;
    let other = next[i];
    while (other !== i && (separate ? groupAt(other) !== group : groupAt(other) < 0)) other = next[other];
    if (other !== i) continue;
    const behind = across?.(facets[i]) ?? -1;
    const groupBehind = behind < 0 ? -1 : groupOfPart[part[behind]];
    if (separate ? groupBehind !== group : groupBehind < 0) exposed.push(facets[i]);
  }
  return exposed.toArray();
}
