import { basisOf, cornerBasis } from '../../elements/basis.ts';
import { isSamePlace, type ReferenceCell, SQUARE_PYRAMID, simplexCell, WEDGE } from '../../elements/referenceCell.ts';
import { gmshNodes } from '../gmsh/nodeOrder.ts';
import { type ElementKind, fixed, kindOf, polygon, TRIANGLE } from './kinds.ts';

// Solvers that know only hexahedra store a wedge, a pyramid or a tetrahedron as a hexahedron with repeated nodes, and a
// triangle as a quadrangle with a repeated node. Split as they are, such collapsed elements would give flat simplices,
// so this module finds the kind of element that each really is.

/** For each corner of an element, the first corner with the same vertex. A corner that is not a repeat names itself. */
type Twins = readonly number[];

const cornerCount = ({ basis, size }: ElementKind): number => basis?.cell.corners.length ?? size;
const withoutRepeats = (ring: readonly number[]): number[] => ring.filter((corner, i) => corner !== ring.at(i - 1));

/**
 * Recognises a tetrahedron, a pyramid or a wedge by counting the corners, triangles and quadrangles that are left.
 * Returns its reference cell and its corners in that cell's order, or null for any other solid.
 */
function solidOf({ sides }: ReferenceCell, twins: Twins): [ReferenceCell, number[]] | null {
  const faces = sides.map((side) => withoutRepeats(side.map((c) => twins[c]))).filter((face) => face.length > 2);
  if (faces.some((face) => new Set(face).size < face.length)) return null;
  const [triangles, squares] = [3, 4].map((size) => faces.filter((face) => face.length === size));
  const corners = [...new Set(twins)];
  const pattern = `${corners.length} ${triangles.length} ${squares.length}`;
  const base = (pattern === '5 4 1' ? squares : triangles)[0]?.toReversed() ?? [];
  const rest = corners.filter((corner) => !base.includes(corner));
  if (pattern === '4 4 0') return [simplexCell(3), [...base, ...rest]];
  if (pattern === '5 4 1') return [SQUARE_PYRAMID, [...base, ...rest]];
  if (pattern !== '6 2 3') return null;
  const follows = (a: number, b: number): boolean =>
    squares.some((face) => face[(face.indexOf(a) + 1) % 4] === b && face.includes(a));
  const top = base.flatMap((corner) => rest.find((other) => follows(corner, other)) ?? []);
  return new Set(top).size === 3 ? [WEDGE, [...base, ...top]] : null;
}

/**
 * The kind of element that spans these corners of a collapsed one. It keeps the nodes on their edges, if all can be
 * found.
 */
function elementOn(kind: ElementKind, cell: ReferenceCell, corners: readonly number[], twins: Twins): ElementKind {
  const { order = 1, grid = [] } = kind.basis ?? {};
  const places = gmshNodes(cell, cell === SQUARE_PYRAMID && order > 2 ? 1 : order, false);
  const weights = new Float64Array(corners.length);
  const copiesOf = (corner: number): number[] => [...twins.keys()].filter((each) => twins[each] === corners[corner]);
  const nodes = places.map((place, index) => {
    if (index < corners.length) return corners[index];
    cornerBasis(cell).evaluate(place, 0, weights, null);
    const [a, b] = [...weights.keys()].filter((corner) => weights[corner] > 1e-9);
    const isEdge = (from: number, to: number): boolean =>
      grid[from].filter((x, axis) => x !== grid[to][axis]).length === 1 ||
      (kind.family !== 'hexahedron' && kind.d === 3);
    const ends = copiesOf(a).flatMap((from) => copiesOf(b).flatMap((to) => (isEdge(from, to) ? [[from, to]] : [])));
    const wanted = ends.map(([from, to]) => grid[from].map((x, axis) => x + weights[b] * (grid[to][axis] - x)));
    return grid.findIndex((node) => wanted.some((each) => isSamePlace(node, each)));
  });
  if (nodes.includes(-1)) return { ...kindOf(cornerBasis(cell)), stored: { kind, nodes: corners } };
  return { ...kindOf(basisOf(cell, places)), stored: { kind, nodes } };
}

/**
 * For any other solid, such as a hexahedron with one edge collapsed: keeps those of its tetrahedra that are not flat.
 */
function unnamedSolid(kind: ElementKind, twins: Twins, split: Uint32Array): ElementKind | null {
  const all = Array.from({ length: kind.simplices }, (_, i) => [...split.subarray(4 * i, 4 * i + 4)]);
  const solid = all.filter((simplex) => new Set(simplex.map((corner) => twins[corner])).size === 4);
  const masks = twins.map((twin) =>
    (kind.basis?.cell.sides ?? []).reduce(
      (mask, side, bit) => mask | (Number(side.some((c) => twins[c] === twin)) << bit),
      0,
    ),
  );
  const sidesWith: ElementKind['sidesWith'] = (a, b, c) =>
    (masks[a] & masks[b] & masks[c]).toString(2).split('1').length - 1;
  if (solid.length === 0) return null;
  return { ...fixed(kind.family, 3, twins.length, solid, sidesWith), stored: { kind, nodes: [...twins.keys()] } };
}

function hasRepeats(nodes: Uint32Array, at: number, corners: number, isRing: boolean): boolean {
  for (let i = 1; i < corners; i++) {
    for (let j = isRing ? i - 1 : 0; j < i; j++) if (nodes[at + i] === nodes[at + j]) return true;
  }
  return isRing && nodes[at] === nodes[at + corners - 1];
}

/**
 * Returns a function that finds the real kind of the element whose nodes start at `nodes[at]`. It gives null if no
 * corner is repeated, or if the element has no area or volume left. Elements that collapse alike share one kind.
 */
export function collapseFinder(): (kind: ElementKind, nodes: Uint32Array, at: number) => ElementKind | null {
  const known = new Map<ElementKind, Map<string, ElementKind | null>>();
  const reduce = (kind: ElementKind, twins: Twins, split: Uint32Array): ElementKind | null => {
    if (kind.d === 3) {
      const solid = kind.basis && solidOf(kind.basis.cell, twins);
      return solid ? elementOn(kind, solid[0], solid[1], twins) : unnamedSolid(kind, twins, split);
    }
    const ring = withoutRepeats(twins);
    if (ring.length === 3 && kind.basis) return elementOn(kind, simplexCell(2), ring, twins);
    return ring.length < 3
      ? null
      : { ...(ring.length === 3 ? TRIANGLE : polygon(ring.length)), stored: { kind, nodes: ring } };
  };
  return (kind, nodes, at) => {
    const corners = cornerCount(kind);
    if (!hasRepeats(nodes, at, corners, kind.d === 2)) return null;
    const own = nodes.subarray(at, at + corners);
    const twins = Array.from(own, (vertex) => own.indexOf(vertex));
    const split = new Uint32Array(kind.d === 3 ? 4 * kind.simplices : 0);
    if (kind.d === 3) kind.split(split, nodes, at, null);
    const byPattern = known.get(kind) ?? new Map<string, ElementKind | null>();
    const key = `${twins} ${split}`;
    if (!byPattern.has(key)) known.set(kind, byPattern.set(key, reduce(kind, twins, split)));
    return byPattern.get(key) ?? null;
  };
}
