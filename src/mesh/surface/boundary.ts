import { highestOrder } from '../elements/nodes.ts';
import type { Mesh } from '../model/mesh.ts';
import { type PairCache, rememberPair } from '../spatial/memo.ts';
import { bordersOf, exposedFacets } from './borders.ts';
import { linkEqualTuples, sortTuples } from './facets.ts';
import { acrossSeam, seamsOf } from './seams.ts';

const outsides: PairCache<Uint32Array> = new WeakMap();

/** The facets of the highest simplices that no other touches, not even at a seam. Found on the first call. */
export function outsideFacets(mesh: Mesh): Uint32Array {
  const { d, nq, q, hasSeams } = mesh;
  const cells = mesh.cells[d];
  return rememberPair(outsides, cells.vertices, hasSeams ? q : cells.vertices, () => {
    const across = hasSeams ? acrossSeam(seamsOf(mesh, d), d) : undefined;
    return exposedFacets(cells, bordersOf(cells, nq), new Int32Array(cells.partCount), false, across);
  });
}

/** The facets that are none of the file's faces, among those whose part passes a test. */
export function uncoveredFacets(mesh: Mesh, facets: Uint32Array, counts: (part: number) => boolean): Uint32Array {
  const { d } = mesh;
  const faces = mesh.cells[d - 1];
  const tuples = new Uint32Array(d * (facets.length + faces.count));
  const { vertices } = mesh.cells[d];
  facets.forEach((facet, i) => {
    const first = facet - (facet % (d + 1));
    for (let k = 0; k < d; k++) tuples[d * i + k] = vertices[first + k + Number(first + k >= facet)];
  });
  tuples.set(faces.vertices, d * facets.length);
  sortTuples(tuples, d);
  const next = linkEqualTuples(tuples, d);
  return facets.filter((_, i) => {
    for (let other = next[i]; other !== i; other = next[other]) {
      if (other >= facets.length && counts(faces.part[other - facets.length])) return false;
    }
    return true;
  });
}

const unlisted: PairCache<Uint32Array> = new WeakMap();

/** The boundary that a file leaves out, where it lists some of it. */
export function unlistedBoundary(mesh: Mesh): Uint32Array {
  const { d, cells, groups } = mesh;
  const listsFaces = d >= 2 && groups.some((group) => group.d === d - 1 && !group.derived);
  // Linear faces on quadratic cells match none of the small facets that those are split into.
  const isMismatched =
    listsFaces && highestOrder(mesh) > 1 && cells[d].element !== null && cells[d - 1].element === null;
  if (!listsFaces || isMismatched) return new Uint32Array(0);
  return rememberPair(unlisted, cells[d].vertices, cells[d - 1].vertices, () =>
    uncoveredFacets(mesh, outsideFacets(mesh), () => true),
  );
}
