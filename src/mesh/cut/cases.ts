import { EDGE_IN_FACE_BIT, EDGES, FACE_BIT, type Vec3 } from '../model/mesh.ts';
import { add, cross, dot, scale, subtract } from '../model/vec3.ts';

// How a level set meets a tetrahedron. A case is the sides of its four corners, two bits each from the lowest.

export const BELOW = 0;
export const ABOVE = 1;
export const ON = 2;
export const NO_DATA = 3;

/** A corner of the cut: on the edge from a corner below to one above, or, named twice, at a corner on the level. */
type CutCorner = readonly [from: number, to: number];

const CORNERS = [0, 1, 2, 3];
const REFERENCE: Vec3[] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function cornersOn(code: number, side: number): number[] {
  return CORNERS.filter((corner) => ((code >> (2 * corner)) & 3) === side);
}

/** The triangle or quadrangle that crosses the inside, facing upwards in a positive tetrahedron; or no points. */
function polygonOf(code: number): CutCorner[] {
  const [below, above, on, noData] = [BELOW, ABOVE, ON, NO_DATA].map((side) => cornersOn(code, side));
  if (noData.length > 0 || below.length === 0 || above.length === 0) return [];
  const points: CutCorner[] = [
    ...on.map((corner): CutCorner => [corner, corner]),
    ...below.flatMap((from, i) => (i ? above.toReversed() : above).map((to): CutCorner => [from, to])),
  ];
  const [p, q, r] = points.map(([from, to]) => scale(add(REFERENCE[from], REFERENCE[to]), 0.5));
  const up = subtract(REFERENCE[above[0]], REFERENCE[below[0]]);
  return dot(cross(subtract(q, p), subtract(r, p)), up) > 0 ? points : points.toReversed();
}

/** The bits of `Simplices.outline` for the edge or the faces that hold all these corners. */
export function outlineBits(corners: readonly number[]): number {
  const edge = EDGES.findIndex((ends) => corners.every((corner) => ends.includes(corner)));
  const faces = CORNERS.filter((opposite) => !corners.includes(opposite));
  const edgeBits = edge < 0 ? 0 : (1 << edge) | (1 << (EDGE_IN_FACE_BIT + edge));
  return faces.reduce((bits, face) => bits | (1 << (FACE_BIT + face)), edgeBits);
}

const POLYGONS = Array.from({ length: 256 }, (_, code) => polygonOf(code));

/** Per case, the triangles that cross the inside: 0, 1 or 2. */
export const TRIANGLE_COUNT = Uint8Array.from(POLYGONS, (points) => Math.max(0, points.length - 2));

/** Per case, whether a whole face lies on the level. */
export const HAS_FACE_ON = Uint8Array.from(POLYGONS, (_, code) =>
  Number(cornersOn(code, ON).length >= 3 && cornersOn(code, NO_DATA).length === 0),
);

/** Per case, four points of a byte each: `from` in the low two bits, `to` in the next. A triangle repeats its first. */
export const POINTS = Int32Array.from(POLYGONS, (points) =>
  CORNERS.reduce((packed, k) => {
    const [from, to] = points[k % points.length] ?? [0, 0];
    return packed | ((from | (to << 2)) << (8 * k));
  }, 0),
);

/** Per case and side of its polygon, from point `k` to the next, the outline bits that put it in the wireframe. */
export const SIDE_OUTLINE = Uint16Array.from(
  POLYGONS.flatMap((points) =>
    CORNERS.map((k) => (k < points.length ? outlineBits([...points[k], ...points[(k + 1) % points.length]]) : 0)),
  ),
);
