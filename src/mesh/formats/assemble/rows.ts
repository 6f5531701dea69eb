import type { Numbers, RowLayout, RowSink, Shortcut } from '../io/numbers.ts';
import type { ElementList, ElementType } from './elements.ts';
import type { IdIndex, IdList } from './ids.ts';

// Reads the tables of vertices and elements that most formats have. Rows arrive a block at a time, as one flat array of
// numbers, whether the file is text or binary.

export const NOT_FINITE = 'a coordinate is not a finite number (nan or inf). Mend the mesh and export it again.';

export function unknownVertex(id: number): string {
  return `an element cites vertex ${id}, which the file does not define.`;
}

export interface ElementRows {
  count: number;
  layout: RowLayout;
  type: ElementType;
}

interface VertexRows {
  count: number;
  layout: RowLayout;
  dim: number;
  /** If given, each row starts with an id, which is added to this list. The coordinates follow it. */
  ids?: IdList;
}

/** Reads rows of coordinates into `q`, three to a vertex, from vertex `start` on. */
export function readVertices(numbers: Numbers, rows: VertexRows, q: Float64Array, start = 0): Promise<void> {
  const { layout, dim, ids } = rows;
  const width = layout.length;
  const column = ids ? 1 : 0;
  const sink: RowSink = (block, count, first) => {
    ids?.pushColumn(block, width, count);
    const bad = copyCoordinates(block, column, width, count, dim, q, 3 * (start + first));
    if (bad >= 0) numbers.failAt(bad, NOT_FINITE);
  };
  const bare = !ids && dim === 3 && width === 3 && layout.every((type) => type === 'f64');
  const shortcut: Shortcut = (count, first) => (bare ? numbers.takePoints(count, q, start + first) : 0);
  return numbers.table(rows.count, layout, sink, shortcut);
}

/** Returns the index in `block` of a coordinate that is not finite, or -1. */
function copyCoordinates(
  block: Float64Array,
  column: number,
  width: number,
  count: number,
  dim: number,
  q: Float64Array,
  at: number,
): number {
  for (let row = 0; row < count; row++) {
    for (let axis = 0; axis < dim; axis++) {
      const value = block[row * width + column + axis];
      if (!Number.isFinite(value)) return row * width;
      q[at + 3 * row + axis] = value;
    }
  }
  return -1;
}

/**
 * Adds `count` elements whose node ids start at `block[column]`, in rows `width` apart. The caller adds their ids and
 * tags. Returns the index in `block` of an id that no vertex has, or -1.
 */
export function addElements<Tag>(
  list: ElementList<Tag>,
  type: ElementType,
  vertices: IdIndex,
  block: Float64Array,
  column: number,
  width = 1,
  count = 1,
): number {
  const at = list.add(type, count);
  return vertices.findRows(block, column, column + count * width, width, type.order, list.nodes, at);
}

/** Reads rows of node ids that end with a label, as Medit and FreeFEM write them. They are numbered from 1. */
export async function readLabelledElements(
  numbers: Numbers,
  { count, layout, type }: ElementRows,
  vertices: IdIndex,
  lists: readonly ElementList[],
): Promise<void> {
  const list = lists[type.kind.d];
  const width = layout.length;
  list.reserve(count * type.kind.size);
  list.ids.pushRun(1, count);
  await numbers.table(count, layout, (block, rows) => {
    const bad = addElements(list, type, vertices, block, 0, width, rows);
    if (bad >= 0) numbers.failAt(bad, unknownVertex(block[bad]));
    for (let row = 0, from = 0; row < rows; row++) {
      const label = block[(row + 1) * width - 1];
      if (row + 1 < rows && block[(row + 2) * width - 1] === label) continue;
      list.tags.push(label, row + 1 - from);
      from = row + 1;
    }
  });
}
