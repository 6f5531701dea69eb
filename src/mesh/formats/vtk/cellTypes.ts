import { type ElementType, elementType, LAST_MIDS_SWAPPED } from '../build/elements.ts';
import * as shapes from '../build/shapes.ts';
import { LIMITS } from '../limits.ts';

/** How to read a cell of so many nodes; null if its type cannot have as many. */
type Reader = (nodes: number) => ElementType | null;

const exact =
  (shape: shapes.Shape, width = shape.size, order?: number[]): Reader =>
  (nodes) =>
    nodes === width ? elementType(shape, width, order) : null;

/** Cells of any order, whose corners come first. */
const corners =
  (shape: shapes.Shape, order?: number[]): Reader =>
  (nodes) =>
    nodes >= shape.size ? elementType(shape, nodes, order) : null;

const lagrange =
  (quadratic: shapes.Shape, order?: number[]): Reader =>
  (nodes) =>
    exact(quadratic, quadratic.size, order)(nodes) ?? corners(shapes.SIMPLICES[quadratic.d])(nodes);

const chain =
  (d: number): Reader =>
  (nodes) =>
    nodes > d ? elementType(nodes === d + 1 ? shapes.SIMPLICES[d] : shapes.chain(d, nodes)) : null;

const polygon: Reader = (nodes) => {
  if (nodes < 3 || nodes > LIMITS.polygonCorners) return null;
  return elementType([shapes.TRIANGLE, shapes.QUADRANGLE][nodes - 3] ?? shapes.polygon(nodes));
};

const READERS: readonly (readonly [number[], Reader])[] = [
  [[1], exact(shapes.POINT)],
  [[2], chain(0)],
  [[4], chain(1)],
  [[6], chain(2)],
  [[7], polygon],
  [[8], exact(shapes.QUADRANGLE, 4, [0, 1, 3, 2])],
  [[11], exact(shapes.HEXAHEDRON, 8, [0, 1, 3, 2, 4, 5, 7, 6])],
  [[21, 68], lagrange(shapes.SEGMENT_3)],
  [[22, 69], lagrange(shapes.TRIANGLE_6)],
  [[24, 71], lagrange(shapes.TETRAHEDRON_10, LAST_MIDS_SWAPPED)],
  [[34], exact(shapes.TRIANGLE_6, 7)],
  // Gmsh writes high orders under the linear types. Bézier cells (75 to 81) have control points, not mid-nodes.
  [[3, 35, 75], corners(shapes.SEGMENT)],
  [[5, 76], corners(shapes.TRIANGLE)],
  [[10, 78], corners(shapes.TETRAHEDRON)],
  [[9, 23, 28, 30, 70, 77], corners(shapes.QUADRANGLE)],
  [[12, 25, 29, 33, 72, 79], corners(shapes.HEXAHEDRON)],
  [[13, 26, 31, 32, 73, 80], corners(shapes.PRISM)],
  [[14, 27, 37, 74, 81], corners(shapes.PYRAMID)],
];

const BY_TYPE = new Map(READERS.flatMap(([types, reader]) => types.map((type) => [type, reader] as const)));

/** Polygonal data is often left with cells of too few points, which hold nothing to draw. */
const MAY_BE_DEGENERATE = [2, 4, 6, 7];

/** Remembers its answers, so that cells of one type and size share a shape. */
export function cellTypeFinder(): (type: number, nodes: number) => ElementType | 'skip' | 'invalid' {
  const known = new Map<number, ElementType | 'skip' | 'invalid'>();
  return (type, nodes) => {
    const reader = BY_TYPE.get(type);
    if (!reader) return 'skip';
    const key = 128 * nodes + type;
    const found =
      known.get(key) ?? reader(nodes) ?? (MAY_BE_DEGENERATE.includes(type) && nodes < 3 ? 'skip' : 'invalid');
    known.set(key, found);
    return found;
  };
}
