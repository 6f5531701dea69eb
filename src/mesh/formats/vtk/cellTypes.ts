import { CUBE, type ReferenceCell, SQUARE, SQUARE_PYRAMID, simplexCell, WEDGE } from '../../elements/referenceCell.ts';
import { type ElementType, elementType, typeWithNodes, unsure } from '../assemble/elements.ts';
import * as kinds from '../assemble/kinds.ts';
import { gmshNodesByCount } from '../gmsh/nodeOrder.ts';
import { LIMITS } from '../limits.ts';
import { FIXED_TYPES, lagrangeNodes } from './nodeOrder.ts';

/** A Lagrange cell's degree along each axis, where the file gives it. */
export type Degrees = readonly number[] | undefined;

/** Gives the element type for a VTK cell with this many nodes, or null if its cell type cannot have that many. */
type CellTypeResolver = (nodes: number, degrees: Degrees) => ElementType | null;

const exact =
  (kind: kinds.ElementKind, order?: number[]): CellTypeResolver =>
  (nodes) =>
    nodes === kind.size ? elementType(kind, nodes, order) : null;

/** A cell of any order, whose corners come first. `placesOf` tells where its nodes lie, or gives null to keep the corners only. */
const anyOrder =
  (cell: ReferenceCell, placesOf: typeof lagrangeNodes): CellTypeResolver =>
  (nodes, degrees) =>
    nodes < cell.corners.length
      ? null
      : unsure(
          typeWithNodes(cell, nodes === cell.corners.length ? cell.corners : placesOf(cell, nodes, degrees), nodes),
        );

const chain =
  (d: number): CellTypeResolver =>
  (nodes) =>
    nodes > d ? elementType(nodes === d + 1 ? kinds.SIMPLICES[d] : kinds.chain(d, nodes)) : null;

const polygon: CellTypeResolver = (nodes) => {
  if (nodes < 3 || nodes > LIMITS.polygonCorners) return null;
  return elementType([kinds.TRIANGLE, kinds.QUADRANGLE][nodes - 3] ?? kinds.polygon(nodes));
};

/** For each reference cell, its linear type, its Lagrange types and its Bézier type. */
const FAMILIES: readonly (readonly [ReferenceCell, linear: number, lagrange: readonly number[], bezier: number])[] = [
  [simplexCell(1), 3, [21, 35, 68], 75],
  [simplexCell(2), 5, [22, 69], 76],
  [SQUARE, 9, [70], 77],
  [simplexCell(3), 10, [24, 71], 78],
  [CUBE, 12, [72], 79],
  [WEDGE, 13, [73], 80],
  [SQUARE_PYRAMID, 14, [74], 81],
];

const BY_TYPE = new Map<number, CellTypeResolver>([
  [1, exact(kinds.POINT)],
  [2, chain(0)],
  [4, chain(1)],
  [6, chain(2)],
  [7, polygon],
  // Pixels and voxels list their corners with x running fastest, instead of going round each face.
  [8, exact(kinds.QUADRANGLE, [0, 1, 3, 2])],
  [11, exact(kinds.HEXAHEDRON, [0, 1, 3, 2, 4, 5, 7, 6])],
  ...[...FIXED_TYPES].map(
    ([type, [cell, places]]) => [type, anyOrder(cell, (_, nodes) => (nodes >= places.length ? places : null))] as const,
  ),
  ...FAMILIES.flatMap(([cell, linear, lagrange, bezier]) => [
    // Gmsh writes high orders under the linear types, in its own order.
    [linear, anyOrder(cell, gmshNodesByCount)] as const,
    ...lagrange.map((type) => [type, anyOrder(cell, lagrangeNodes)] as const),
    // Bézier cells have control points, not nodes.
    [bezier, anyOrder(cell, () => null)] as const,
  ]),
]);

/** Polygonal data is often left with cells of too few points, which hold nothing to draw. */
const MAY_BE_DEGENERATE = [2, 4, 6, 7];

type CellTypeLookup = ElementType | 'skip' | 'invalid';

/** Remembers its answers, so that cells of one type and size share an `ElementKind`. */
export function cellTypeFinder(): (type: number, nodes: number, degrees: Degrees) => CellTypeLookup {
  const known = new Map<number | string, CellTypeLookup>();
  return (type, nodes, degrees) => {
    const resolve = BY_TYPE.get(type);
    if (!resolve) return 'skip';
    const key = degrees ? `${type} ${nodes} ${degrees}` : 128 * nodes + type;
    const found =
      known.get(key) ?? resolve(nodes, degrees) ?? (MAY_BE_DEGENERATE.includes(type) && nodes < 3 ? 'skip' : 'invalid');
    known.set(key, found);
    return found;
  };
}
