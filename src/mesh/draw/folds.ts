import { DisjointSets } from './DisjointSets.ts';
import { nextCorner, type Sewing } from './Sewing.ts';

/** Faces whose normals have a larger cosine lie in one plane. */
const COPLANAR = 1 - 1e-9;
/** Of the many faces that a broken mesh may have on one edge, each is compared with so many. */
const MOST_COMPARED = 8;
/** Sharp edges that link fewer places are the accidents of a coarse mesh. */
const SHORTEST_CREASE = 4;

export interface Folding {
  /** Per side, the one across which the surface runs on smoothly, or −1. */
  readonly partners: Int32Array;
  /** Per place, 1 where the surface bends smoothly. Elsewhere each face's own normal is the mean too. */
  readonly isCurved: Uint8Array;
  /** See `Relief.folds`. */
  readonly folds: Uint32Array;
}

/** Of the angle by which the surface turns from one side's triangle to the other's, however each is wound. */
function turnCosine({ placeOf }: Sewing, normals: Float64Array, first: number, second: number): number {
  const a = first - (first % 3);
  const b = second - (second % 3);
  const product = normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
  // A triangle without area has no normal, and turns nothing.
  if (product === 0 && [a, b].some((at) => !normals[at] && !normals[at + 1] && !normals[at + 2])) return 1;
  return placeOf[first] === placeOf[second] ? -product : product;
}

/** The sharp edges that are features of the shape. */
function creasesAmong({ placeOf, placeCount }: Sewing, sharpSides: number[]): Set<number> {
  const chains = new DisjointSets(placeCount);
  for (const side of sharpSides) chains.merge(placeOf[side], placeOf[nextCorner(side)]);
  return new Set(sharpSides.filter((side) => chains.sizeOf(placeOf[side]) >= SHORTEST_CREASE));
}

/** Sorts edges into smooth and sharp, given three numbers of each triangle's normal. See `ReliefOptions` for facets. */
export function foldingOf(sewing: Sewing, normals: Float64Array, creaseCosine: number, facets?: Uint8Array): Folding {
  const { placeOf, firstSides, nextSide } = sewing;
  const partners = new Int32Array(placeOf.length).fill(-1);
  const isCurved = new Uint8Array(sewing.placeCount);
  const folds = new Uint32Array(2 * placeOf.length);
  const sharpSides: number[] = [];
  let length = 0;
  const addFold = (side: number, other: number): void => {
    folds[length++] = side;
    folds[length++] = other;
  };
  const isFacet = (side: number): boolean => facets?.[Math.floor(side / 3)] === 1;
  for (let edge = 0; edge < firstSides.length; edge++) {
    const first = firstSides[edge];
    let isSharp = true;
    for (let side = first; side >= 0; side = nextSide[side]) {
      if (partners[side] >= 0) continue;
      let best = -1;
      let bestCosine = isFacet(side) ? COPLANAR : creaseCosine;
      for (let other = nextSide[side], n = 0; other >= 0 && n < MOST_COMPARED; other = nextSide[other], n++) {
        const cosine = partners[other] >= 0 ? -1 : turnCosine(sewing, normals, side, other);
        if (cosine <= bestCosine || (isFacet(other) && cosine <= COPLANAR)) continue;
        best = other;
        bestCosine = cosine;
      }
      if (best < 0) continue;
      // An inner wall that meets a smooth surface from behind makes no crease in it.
      isSharp = false;
      partners[side] = best;
      partners[best] = side;
      if (bestCosine >= COPLANAR) continue;
      addFold(side, best);
      isCurved[placeOf[side]] = 1;
      isCurved[placeOf[nextCorner(side)]] = 1;
    }
    if (!isSharp) continue;
    const second = nextSide[first];
    if (second < 0) addFold(first, first);
    else if (isFacet(first) && isFacet(second)) addFold(first, second);
    else sharpSides.push(first);
  }
  const creases = creasesAmong(sewing, sharpSides);
  for (const side of sharpSides) addFold(side, creases.has(side) ? side : nextSide[side]);
  return { partners, isCurved, folds: folds.slice(0, length) };
}
