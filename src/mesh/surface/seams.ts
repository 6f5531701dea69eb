import { usedVertices, weld } from '../derive/weld.ts';
import type { Geometry } from '../elements/Evaluator.ts';
import type { Mesh } from '../model/mesh.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import { loneFacets } from './facets.ts';
import { findTouching, SAME_PLACE, type Touching } from './touching.ts';
import { unpairedCandidates } from './unpaired.ts';

// A seam is a face at which cells touch without sharing their vertices. `touching.ts` finds them.

const found: PairCache<Touching> = new WeakMap();

/** Among the facets of the simplices of dimension `d`. Found on the first call. */
export function seamsOf(mesh: Geometry, d: number): Touching {
  const cells = mesh.cells[d];
  return rememberPair(found, cells.vertices, mesh.q, () =>
    findTouching(mesh, d, loneFacets(unpairedCandidates(cells, mesh.q.length / 3))),
  );
}

/** Gives the simplex across a facet's seam, or -1. */
export function acrossSeam({ facets, partner }: Touching, d: number): (facet: number) => number {
  return (facet) => {
    let [low, high] = [0, facets.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (facets[middle] < facet) low = middle + 1;
      else high = middle;
    }
    return facets[low] === facet && partner[low] >= 0 ? Math.floor(facets[partner[low]] / (d + 1)) : -1;
  };
}

const places: PairCache<Uint32Array> = new WeakMap();

/** For each vertex, the first of those that lie in the same place on a seam, or itself. */
export function samePlaces(mesh: Mesh): Uint32Array {
  const { vertices } = mesh.cells[mesh.d];
  return rememberPair(places, vertices, mesh.q, () =>
    weld(mesh.q, 3, usedVertices(mesh.nq, [vertices]), 1e3 * SAME_PLACE),
  );
}

/** Any direction that no face of a real mesh is parallel to. */
const ASKEW = [0.8517, 0.4479, 0.2719];

/** Two faces make each seam, and one stands for both. */
export function standsForSeam({ partner, matches, outward }: Touching, i: number): boolean {
  if (matches[i]) return i < partner[i];
  return partner[partner[i]] < 0 || ASKEW.reduce((sum, x, k) => sum + x * outward[3 * i + k], 0) > 0;
}
