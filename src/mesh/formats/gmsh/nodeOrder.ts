import {
  CUBE,
  cellWithCorners,
  digitLists,
  fromSubcell,
  type ReferenceCell,
  SQUARE,
  SQUARE_PYRAMID,
  simplexCell,
  WEDGE,
  type Xi,
} from '../../elements/referenceCell.ts';

// Gmsh lists an element's corners, then the nodes inside each edge, inside each face, and inside the volume.
// Those inside a face or a volume are listed as a smaller element of the same family.

/** The edges and the faces of a reference cell, by their corners, in the order and the direction of a format. */
export interface Numbering {
  readonly edges: string;
  readonly faces?: string;
}

const NUMBERINGS = new Map<ReferenceCell, Numbering>([
  [simplexCell(1), { edges: '01' }],
  [simplexCell(2), { edges: '01 12 20' }],
  [SQUARE, { edges: '01 12 23 30' }],
  [simplexCell(3), { edges: '01 12 20 30 32 31', faces: '021 013 032 312' }],
  [CUBE, { edges: '01 03 04 12 15 23 26 37 45 47 56 67', faces: '0321 0154 0473 1265 2376 4567' }],
  [WEDGE, { edges: '01 02 03 12 14 25 34 35 45', faces: '021 345 0143 0352 1254' }],
  [SQUARE_PYRAMID, { edges: '01 03 04 12 14 23 24 34', faces: '014 304 124 234 0321' }],
]);

function innerNodes(cell: ReferenceCell, order: number, numbering?: Numbering): Xi[] {
  if (cell === SQUARE_PYRAMID) return [];
  if (cell === WEDGE) {
    const heights = order < 2 ? [] : shrunk(simplexCell(1), order, order - 2);
    return innerNodes(simplexCell(2), order).flatMap((below) => heights.map((height) => [...below, ...height]));
  }
  const inner = order - 1 - cell.factors[0];
  return inner < 0 ? [] : shrunk(cell, order, inner, numbering);
}

/** The nodes of an element of the order `inner`, set one step inside one of the order `order`. */
function shrunk(cell: ReferenceCell, order: number, inner: number, numbering?: Numbering): Xi[] {
  const nodes = inner === 0 ? [cell.corners[0]] : gmshNodes(cell, inner, true, numbering);
  return nodes.map((node) => node.map((x) => (Math.round(x * inner) + 1) / order));
}

/** An element that is not `complete` has nodes on its edges only. VTK's simplices differ only in their `numbering`. */
export function gmshNodes(cell: ReferenceCell, order: number, complete = true, numbering = NUMBERINGS.get(cell)): Xi[] {
  if (!numbering) return [...cell.corners];
  const along = Array.from({ length: order - 1 }, (_, i) => [(i + 1) / order]);
  const onEdges = digitLists(numbering.edges).flatMap((edge) => along.map((xi) => fromSubcell(cell, edge, xi)));
  if (!complete || cell.d === 1) return [...cell.corners, ...onEdges];
  const onFaces = (numbering.faces ? digitLists(numbering.faces) : []).flatMap((face) =>
    innerNodes(cellWithCorners(face.length), order).map((xi) => fromSubcell(cell, face, xi)),
  );
  return [...cell.corners, ...onEdges, ...onFaces, ...innerNodes(cell, order, numbering)];
}

const HIGHEST_ORDER = 10;

/** The nodes of Gmsh's element with so many, a complete one first; null if there is none that is supported. */
export function gmshNodesByCount(cell: ReferenceCell, count: number): Xi[] | null {
  for (const complete of [true, false]) {
    for (let order = 1; order <= (cell === SQUARE_PYRAMID ? 2 : HIGHEST_ORDER); order++) {
      const nodes = gmshNodes(cell, order, complete);
      if (nodes.length === count) return nodes;
      if (nodes.length > count) break;
    }
  }
  return null;
}
