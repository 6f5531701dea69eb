import { isLinearSimplex } from '../../elements/basis.ts';
import { trimmed } from '../../model/grow.ts';
import { EDGES, FACE_BIT, type Ids, type Simplices } from '../../model/mesh.ts';
import type { Column } from './column.ts';
import type { Aliases } from './elements.ts';
import type { Elements } from './mend.ts';
import type { Shape } from './shapes.ts';

/** Simplices before they are labelled. */
export type UnlabelledSimplices = Omit<Simplices, 'part' | 'partCount'>;

/** What a field needs, beyond the mesh itself, to follow a file's elements to their simplices. */
export interface Origin {
  readonly shapes: Column<Shape>;
  readonly aliases: Aliases;
  /** Per corner of each simplex, its local node in the element; null where nothing was split. */
  readonly localNodes: Uint8Array | null;
}

const origins = new WeakMap<Uint32Array, Origin>();

/** Undefined for simplices that were not read from a file. */
export function originOf(cells: Pick<Simplices, 'vertices'>): Origin | undefined {
  return origins.get(cells.vertices);
}

function outlineOf(shape: Shape, local: Uint32Array, at: number): number {
  const { d } = shape;
  if (d < 2) return d << 2;
  let bits = 0;
  for (let edge = 0; edge < 3 * (d - 1); edge++) {
    const a = local[at + EDGES[edge][0]];
    const b = local[at + EDGES[edge][1]];
    if (shape.sidesWith(a, b, b) >= d - 1) bits |= 1 << edge;
  }
  for (let face = 0; d === 3 && face < 4; face++) {
    const held = shape.sidesWith(local[at + (face ^ 1)], local[at + (face ^ 2)], local[at + (face ^ 3)]);
    if (held > 0) bits |= 1 << (FACE_BIT + face);
  }
  return bits;
}

/** `q` is for the elements of the mesh's highest dimension only: see `Shape.split`. */
export function splitElements(
  list: Elements & { readonly aliases: Aliases },
  elementIds: Ids | null,
  d: number,
  q: Float64Array | null,
): UnlabelledSimplices {
  const { shapes, aliases, nodes } = list;
  const corners = d + 1;
  const count = shapes.values.reduce((sum, shape, code) => sum + shape.simplices * shapes.sizes[code], 0);
  const bases = shapes.values.map(({ basis }) => (basis && !isLinearSimplex(basis) ? basis : null));
  if (shapes.values.every(({ size }) => size === corners)) {
    const vertices = trimmed(nodes, list.used);
    origins.set(vertices, { shapes, aliases, localNodes: null });
    return { d, count, vertices, element: null, elementIds, outline: null };
  }

  const vertices = new Uint32Array(count * corners);
  const localNodes = new Uint8Array(count * corners);
  const element = new Uint32Array(count);
  const outline = new Uint16Array(count);
  const local = new Uint32Array(corners * shapes.values.reduce((most, shape) => Math.max(most, shape.simplices), 0));
  const start = new Uint32Array(shapes.length);
  for (let index = 0, at = 0, simplex = 0; index < shapes.length; index++) {
    const shape = shapes.at(index);
    start[index] = at;
    shape.split(local, nodes, at, q);
    for (let first = 0; first < shape.simplices * corners; first += corners, simplex++) {
      for (let corner = 0; corner < corners; corner++) {
        vertices[simplex * corners + corner] = nodes[at + local[first + corner]];
        localNodes[simplex * corners + corner] = local[first + corner];
      }
      element[simplex] = index;
      outline[simplex] = outlineOf(shape, local, first);
    }
    at += shape.size;
  }
  origins.set(vertices, { shapes, aliases, localNodes });
  const geometry = { d, count, vertices, element, elementIds, outline };
  if (bases.every((basis) => basis === null)) return geometry;
  const elementNodes = { bases, kind: shapes.codes, start, nodes: trimmed(nodes, list.used), cornerNodes: localNodes };
  return { ...geometry, elementNodes };
}
