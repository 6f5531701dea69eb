import { isLinearSimplex } from '../../elements/basis.ts';
import { trimmed } from '../../model/grow.ts';
import { EDGE_IN_FACE_BIT, EDGES, FACE_BIT, type Ids, type Simplices } from '../../model/mesh.ts';
import type { Column } from './column.ts';
import type { Aliases } from './elements.ts';
import type { ElementKind } from './kinds.ts';
import type { ElementNodeList } from './mend.ts';

// Splits the file's elements into simplices. Each simplex remembers its element, and which of its edges and faces lie
// on that element's outline, so that a wireframe can show the file's elements and not their diagonals.

/** Simplices before they are labelled. */
export type UnlabelledSimplices = Omit<Simplices, 'part' | 'partCount'>;

/** The elements that some simplices came from. It is needed to map a field given per element onto the simplices. */
export interface SourceElements {
  readonly kinds: Column<ElementKind>;
  readonly aliases: Aliases;
  /** Per corner of each simplex, its local node in the element; null where nothing was split. */
  readonly localNodes: Uint8Array | null;
}

const sourceElements = new WeakMap<Uint32Array, SourceElements>();

/** Undefined for simplices that were not read from a file. */
export function sourceElementsOf(cells: Pick<Simplices, 'vertices'>): SourceElements | undefined {
  return sourceElements.get(cells.vertices);
}

/** The bits of `Simplices.outline` for the simplex whose local nodes start at `local[at]`. */
function outlineOf(kind: ElementKind, local: Uint32Array, at: number): number {
  const { d } = kind;
  if (d < 2) return d << 2;
  let bits = 0;
  for (let edge = 0; edge < 3 * (d - 1); edge++) {
    const a = local[at + EDGES[edge][0]];
    const b = local[at + EDGES[edge][1]];
    const sides = kind.sidesWith(a, b, b);
    if (sides >= d - 1) bits |= 1 << edge;
    if (d === 3 && sides > 0) bits |= 1 << (EDGE_IN_FACE_BIT + edge);
  }
  for (let face = 0; d === 3 && face < 4; face++) {
    const held = kind.sidesWith(local[at + (face ^ 1)], local[at + (face ^ 2)], local[at + (face ^ 3)]);
    if (held > 0) bits |= 1 << (FACE_BIT + face);
  }
  return bits;
}

/** Splits the elements of dimension `d`. Pass `q` only for the mesh's highest dimension: see `ElementKind.split`. */
export function splitElements(
  list: ElementNodeList & { readonly aliases: Aliases },
  elementIds: Ids | null,
  d: number,
  q: Float64Array | null,
): UnlabelledSimplices {
  const { kinds, aliases, nodes } = list;
  const corners = d + 1;
  const count = kinds.values.reduce((sum, kind, code) => sum + kind.simplices * kinds.sizes[code], 0);
  const bases = kinds.values.map(({ basis }) => (basis && !isLinearSimplex(basis) ? basis : null));
  if (kinds.values.every(({ size }) => size === corners)) {
    const vertices = trimmed(nodes, list.used);
    sourceElements.set(vertices, { kinds, aliases, localNodes: null });
    return { d, count, vertices, element: null, elementIds, outline: null };
  }

  const vertices = new Uint32Array(count * corners);
  const localNodes = new Uint8Array(count * corners);
  const element = new Uint32Array(count);
  const outline = new Uint16Array(count);
  const local = new Uint32Array(corners * kinds.values.reduce((most, kind) => Math.max(most, kind.simplices), 0));
  const start = new Uint32Array(kinds.length);
  for (let index = 0, at = 0, simplex = 0; index < kinds.length; index++) {
    const kind = kinds.at(index);
    start[index] = at;
    kind.split(local, nodes, at, q);
    for (let first = 0; first < kind.simplices * corners; first += corners, simplex++) {
      for (let corner = 0; corner < corners; corner++) {
        vertices[simplex * corners + corner] = nodes[at + local[first + corner]];
        localNodes[simplex * corners + corner] = local[first + corner];
      }
      element[simplex] = index;
      outline[simplex] = outlineOf(kind, local, first);
    }
    at += kind.size;
  }
  sourceElements.set(vertices, { kinds, aliases, localNodes });
  const geometry = { d, count, vertices, element, elementIds, outline };
  if (bases.every((basis) => basis === null)) return geometry;
  const elementNodes = { bases, kind: kinds.codes, start, nodes: trimmed(nodes, list.used), cornerNodes: localNodes };
  return { ...geometry, elementNodes };
}
