import { type ElementList, type ElementType, elementType } from '../assemble/elements.ts';
import { IdIndex } from '../assemble/ids.ts';
import { TETRAHEDRON, TETRAHEDRON_10, TRIANGLE, TRIANGLE_6 } from '../assemble/kinds.ts';
import { addElements, NOT_FINITE, unknownVertex } from '../assemble/rows.ts';
import { Fault } from '../io/errors.ts';
import { checkAttributes, type LineReader } from './lines.ts';

export interface Vertices {
  readonly dim: number;
  readonly q: Float64Array;
  /** The first vertex's id, 0 or 1, from which all are numbered. */
  readonly base: number;
  readonly index: IdIndex;
  readonly attributes: Float64Array[];
}

const CELL_TYPES = new Map([
  [3, elementType(TRIANGLE)],
  [6, elementType(TRIANGLE_6, 6, [0, 1, 2, 5, 3, 4])],
  [4, elementType(TETRAHEDRON)],
  [10, elementType(TETRAHEDRON_10, 10, [0, 1, 2, 3, 6, 7, 9, 5, 4, 8])],
]);

/** Reads a `.node` file, or the start of a `.poly` file. */
export async function readVertices(lines: LineReader): Promise<Vertices> {
  const [count, dim = 3, attributeCount = 0] = await lines.header();
  if (dim !== 2 && dim !== 3) throw new Fault(`the dimension is ${dim}, but must be 2 or 3.`);
  checkAttributes(attributeCount);
  const width = 1 + dim + attributeCount;
  lines.expect(count, 'vertices', width);
  const q = new Float64Array(3 * count);
  const attributes = Array.from({ length: attributeCount }, () => new Float64Array(count));
  const { row } = lines;
  let base = 0;
  await lines.each(count, width, (vertex) => {
    if (vertex === 0) base = row[0];
    if (row[0] !== base + vertex || !Number.isSafeInteger(base)) {
      throw new Fault(`vertices must be numbered consecutively, but this one is ${row[0]}.`);
    }
    for (let axis = 0; axis < dim; axis++) {
      if (!Number.isFinite(row[1 + axis])) throw new Fault(NOT_FINITE);
      q[3 * vertex + axis] = row[1 + axis];
    }
    for (let k = 0; k < attributeCount; k++) attributes[k][vertex] = row[1 + dim + k];
  });
  return { dim, q, base, index: new IdIndex(base, count), attributes };
}

/** Reads an `.ele` file into the list of its dimension, which is left without tags. */
export async function readCells(
  lines: LineReader,
  vertices: Vertices,
  lists: readonly ElementList[],
): Promise<{ type: ElementType; attributes: Float64Array[] }> {
  const [count, width = vertices.dim + 1, attributeCount = 0] = await lines.header();
  const type = CELL_TYPES.get(width);
  if (!type || type.kind.d > vertices.dim) {
    throw new Fault(`elements of ${width} nodes do not exist in dimension ${vertices.dim}.`);
  }
  checkAttributes(attributeCount);
  lines.expect(count, 'elements', 1 + width + attributeCount);
  const list = lists[type.kind.d];
  list.reserve(count * width);
  const attributes = Array.from({ length: attributeCount }, () => new Float64Array(count));
  const { row } = lines;
  await lines.each(count, 1 + width + attributeCount, (cell) => {
    const bad = addElements(list, type, vertices.index, row, 1);
    if (bad >= 0) throw new Fault(unknownVertex(row[bad]));
    list.ids.push(row[0]);
    for (let k = 0; k < attributeCount; k++) attributes[k][cell] = row[1 + width + k];
  });
  await lines.expectEnd();
  return { type, attributes };
}
