import { clipEars } from './ears.ts';

export type Family =
  'point' | 'segment' | 'triangle' | 'quadrangle' | 'polygon' | 'tetrahedron' | 'pyramid' | 'prism' | 'hexahedron';

/** A kind of element, with its nodes in Gmsh's order, and the way to split it into simplices. */
export interface Shape {
  readonly family: Family;
  readonly d: number;
  /** The number of nodes that are kept. */
  readonly size: number;
  readonly simplices: number;
  /** For each mid-node, the corners of its edge. */
  readonly mids: readonly (readonly [number, number])[];
  /**
   * Writes `d + 1` local node numbers per simplex of the element whose nodes start at `nodes[at]`.
   * `q` is given where no volume has the element as a face, so that its geometry may decide.
   */
  split(out: Uint32Array, nodes: Uint32Array, at: number, q: Float64Array | null): void;
  /** The number of the element's sides that hold all of these local nodes. */
  sidesWith(a: number, b: number, c: number): number;
}

type Lists = readonly (readonly number[])[];

function sideCounter(size: number, sides: Lists, mids: Shape['mids'] = []): Shape['sidesWith'] {
  const masks = new Uint8Array(size);
  sides.forEach((side, bit) => {
    for (const corner of side) masks[corner] |= 1 << bit;
  });
  mids.forEach(([a, b], k) => {
    masks[size - mids.length + k] = masks[a] & masks[b];
  });
  const bitCounts = Uint8Array.from({ length: 1 << sides.length }, (_, mask) => mask.toString(2).split('1').length - 1);
  return (a, b, c) => bitCounts[masks[a] & masks[b] & masks[c]];
}

/** Lists of local nodes, one digit each. */
function lists(text: string): number[][] {
  return text.split(' ').map((word) => [...word].map(Number));
}

function fixed(family: Family, d: number, size: number, pattern: Lists, sidesWith: Shape['sidesWith']): Shape {
  const flat = Uint32Array.from(pattern.flat());
  return { family, d, size, simplices: pattern.length, mids: [], split: (out) => out.set(flat), sidesWith };
}

function simplex(family: Family, d: number, pattern: string, edges?: string): Shape {
  const corners = Array.from({ length: d + 1 }, (_, corner) => corner);
  const sides = corners.map((opposite) => corners.filter((corner) => corner !== opposite));
  const mids = edges ? lists(edges).map(([a, b]) => [a, b] as const) : [];
  const size = d + 1 + mids.length;
  return { ...fixed(family, d, size, lists(pattern), sideCounter(size, sides, mids)), mids };
}

/** The position in `corners` of the one with the lowest vertex index. */
function lowest(corners: readonly number[], nodes: Uint32Array, at: number): number {
  let best = 0;
  for (let i = 1; i < corners.length; i++) if (nodes[at + corners[i]] < nodes[at + corners[best]]) best = i;
  return best;
}

/**
 * Joins the lowest vertex to the faces that lack it, each cut into a fan from its own lowest vertex. Every face ends
 * up cut that way, whichever element holds it, so neighbours conform. Faces turn anticlockwise seen from outside.
 */
function solid(family: Family, simplices: number, faceList: string): Shape {
  const faces = lists(faceList);
  const corners = [...new Set(faces.flat())];
  const facing = corners.map((corner) => faces.filter((face) => !face.includes(corner)));
  const split: Shape['split'] = (out, nodes, at) => {
    const apex = lowest(corners, nodes, at);
    let k = 0;
    for (const face of facing[apex]) {
      const hub = lowest(face, nodes, at);
      for (let i = 1; i < face.length - 1; i++) {
        out[k++] = corners[apex];
        out[k++] = face[hub];
        out[k++] = face[(hub + i) % face.length];
        out[k++] = face[(hub + i + 1) % face.length];
      }
    }
  };
  return {
    family,
    d: 3,
    size: corners.length,
    simplices,
    mids: [],
    split,
    sidesWith: sideCounter(corners.length, faces),
  };
}

export function polygon(size: number): Shape {
  const corners = Array.from({ length: size }, (_, corner) => corner);
  return {
    family: size === 4 ? 'quadrangle' : 'polygon',
    d: 2,
    size,
    simplices: size - 2,
    mids: [],
    split(out, nodes, at, q) {
      const hub = lowest(corners, nodes, at);
      for (let i = 1, k = 0; i < size - 1; i++) {
        out[k++] = hub;
        out[k++] = (hub + i) % size;
        out[k++] = (hub + i + 1) % size;
      }
      if (q) clipEars(out, nodes, at, size, q);
    },
    sidesWith: (a, b) => Number((a + 1) % size === b || (b + 1) % size === a),
  };
}

/** Points, a polyline or a triangle strip: each `d + 1` nodes in a row make a simplex. */
export function chain(d: number, size: number): Shape {
  const pattern = Array.from({ length: size - d }, (_, i) =>
    d === 2 && i % 2 === 1 ? [i + 1, i, i + 2] : [i, i + 1, i + 2].slice(0, d + 1),
  );
  return fixed(SIMPLICES[d].family, d, size, pattern, () => 1);
}

export const POINT = simplex('point', 0, '0');
export const SEGMENT = simplex('segment', 1, '01');
export const TRIANGLE = simplex('triangle', 2, '012');
export const TETRAHEDRON = simplex('tetrahedron', 3, '0123');
export const SIMPLICES = [POINT, SEGMENT, TRIANGLE, TETRAHEDRON];
export const SEGMENT_3 = simplex('segment', 1, '02 21', '01');
export const TRIANGLE_6 = simplex('triangle', 2, '035 314 542 345', '01 12 20');
export const TETRAHEDRON_10 = simplex('tetrahedron', 3, '0467 4159 6528 7983 4856 4867 4879 4895', '01 12 20 03 23 13');
export const QUADRANGLE = polygon(4);
export const PYRAMID = solid('pyramid', 2, '0321 014 124 234 304');
export const PRISM = solid('prism', 3, '021 345 0143 1254 2035');
export const HEXAHEDRON = solid('hexahedron', 6, '0321 4567 0154 1265 2376 3047');
