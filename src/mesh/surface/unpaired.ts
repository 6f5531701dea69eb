import { IndexList } from '../model/grow.ts';
import type { PartArray } from '../model/mesh.ts';
import { type Connectivity, type LinkedFacets, linkFacets, scramble } from './facets.ts';

export interface PairingScope {
  /** Where given, a facet is paired only within one part. */
  readonly part?: PartArray;
  /** Where given, only these simplices are considered. */
  readonly subset?: Uint32Array;
}

/**
 * Every facet that an odd number of simplices hold, among a few others, each with all its holders.
 *
 * Matching all facets would take a table several times the size of the mesh. Instead each facet's 64-bit
 * signature is XORed into its vertices, where the two copies of an inner facet cancel. Only facets whose
 * vertices are all left with a residue are then matched, exactly.
 */
export function unpairedCandidates(cells: Connectivity, nq: number, scope: PairingScope = {}): LinkedFacets {
  const { part = null, subset = null } = scope;
  const residues = new Int32Array(2 * nq);
  (cells.d === 3 ? signTetrahedra : signSimplices)(cells, part, subset, residues);
  const marked = new Uint8Array(nq);
  for (let v = 0; v < nq; v++) marked[v] = residues[2 * v] | residues[2 * v + 1] ? 1 : 0;
  return linkFacets(cells, markedFacets(cells, subset, marked));
}

const lowKey = (vertex: number): number => scramble(vertex + 0x3c6ef372);
const highKey = (low: number): number => Math.imul(low ^ (low >>> 13), 0x2c1b3c6d);

/** A facet's signature from the sum of its vertices' keys; not linear, or a closed fan of facets would cancel. */
function signature(sum: number): number {
  const product = Math.imul(sum ^ (sum >>> 15), 0x9e3779b1);
  return product ^ (product >>> 14);
}

function signSimplices(
  { d, count, vertices }: Connectivity,
  part: PartArray | null,
  subset: Uint32Array | null,
  residues: Int32Array,
): void {
  for (let i = 0, end = subset ? subset.length : count; i < end; i++) {
    const cell = subset ? subset[i] : i;
    const first = (d + 1) * cell;
    let low = part ? scramble(part[cell]) : 0;
    let high = low;
    for (let at = first; at <= first + d; at++) {
      low = (low + lowKey(vertices[at])) | 0;
      high = (high + highKey(lowKey(vertices[at]))) | 0;
    }
    for (let opposite = first; opposite <= first + d; opposite++) {
      const key = lowKey(vertices[opposite]);
      const lowSignature = signature((low - key) | 0);
      const highSignature = signature((high - highKey(key)) | 0);
      for (let at = first; at <= first + d; at++) {
        if (at === opposite) continue;
        residues[2 * vertices[at]] ^= lowSignature;
        residues[2 * vertices[at] + 1] ^= highSignature;
      }
    }
  }
}

/** `signSimplices` unrolled for the one case that runs to ten million. */
function signTetrahedra(
  { count, vertices }: Connectivity,
  part: PartArray | null,
  subset: Uint32Array | null,
  residues: Int32Array,
): void {
  for (let i = 0, end = subset ? subset.length : count; i < end; i++) {
    const cell = subset ? subset[i] : i;
    const salt = part ? scramble(part[cell]) : 0;
    const a = vertices[4 * cell];
    const b = vertices[4 * cell + 1];
    const c = vertices[4 * cell + 2];
    const d = vertices[4 * cell + 3];
    let keyA = lowKey(a);
    let keyB = lowKey(b);
    let keyC = lowKey(c);
    let keyD = lowKey(d);
    for (let half = 0; half < 2; half++) {
      const sum = (salt + keyA + keyB + keyC + keyD) | 0;
      const facingA = signature((sum - keyA) | 0);
      const facingB = signature((sum - keyB) | 0);
      const facingC = signature((sum - keyC) | 0);
      const facingD = signature((sum - keyD) | 0);
      const all = facingA ^ facingB ^ facingC ^ facingD;
      residues[2 * a + half] ^= all ^ facingA;
      residues[2 * b + half] ^= all ^ facingB;
      residues[2 * c + half] ^= all ^ facingC;
      residues[2 * d + half] ^= all ^ facingD;
      keyA = highKey(keyA);
      keyB = highKey(keyB);
      keyC = highKey(keyC);
      keyD = highKey(keyD);
    }
  }
}

function markedFacets(cells: Connectivity, subset: Uint32Array | null, marked: Uint8Array): Uint32Array {
  const { d, count, vertices } = cells;
  const facets = new IndexList();
  for (let i = 0, end = subset ? subset.length : count; i < end; i++) {
    const first = (d + 1) * (subset ? subset[i] : i);
    let marks = marked[vertices[first]] + marked[vertices[first + 1]];
    if (marks === 0) continue;
    for (let at = first + 2; at <= first + d; at++) marks += marked[vertices[at]];
    if (marks < d) continue;
    for (let at = first; at <= first + d; at++) if (marks - marked[vertices[at]] === d) facets.push(at);
  }
  return facets.toArray();
}
