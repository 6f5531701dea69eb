import type { IndexRows, Numbers, NumberType, RowSink, Shortcut } from '../io/numbers.ts';
import type { ElementList } from './elements.ts';
import type { IdIndex, IdList, IdRun } from './ids.ts';
import { addElements, type ElementRows, unknownVertex } from './rows.ts';

// Reads tables whose rows start with an id. Most files number their rows consecutively, which allows a fast path (a
// `Shortcut`): it only checks each id, and writes vertex indices straight to the element list. Any row that it does not
// expect goes to the general path, which also reports errors.

const isSmall = ({ first, count }: IdRun): boolean => first >= 0 && first + count < 2 ** 31;

/** Describes the next rows for the fast path. Null unless all ids so far are consecutive and fit in 31 bits. */
function expectedRows(ids: IdList, rows: number, size: number, vertices: IdRun | null): IndexRows | null {
  const first = ids.next;
  if (first === null || vertices === null || !isSmall({ first, count: rows }) || !isSmall(vertices)) return null;
  // `| 0` keeps these small integers. Floats would change the object's hidden class, and deoptimise the fast path.
  return { firstId: first | 0, size: size | 0, firstVertex: vertices.first | 0, vertexCount: vertices.count | 0 };
}

export function readIds(numbers: Numbers, count: number, type: NumberType, ids: IdList): Promise<void> {
  const scratch = new Uint32Array(1);
  const shortcut: Shortcut = (rows) => {
    const expected = expectedRows(ids, rows, 0, { first: 0, count: 0 });
    if (!expected) return 0;
    const taken = numbers.takeIndices(type, expected, rows, scratch, 0);
    ids.pushRun(expected.firstId, taken);
    return taken;
  };
  return numbers.table(count, [type], (block, rows) => ids.pushColumn(block, 1, rows), shortcut);
}

/** Reads rows of an element's id and its node ids, all of one scalar type. The caller adds their tags. */
export function readNumberedElements<Tag>(
  numbers: Numbers,
  { count, layout, type }: ElementRows,
  vertices: IdIndex,
  list: ElementList<Tag>,
): Promise<void> {
  const { size } = type.kind;
  const keepsNodes = type.width === size && type.order.every((position, node) => position === node);
  list.reserve(count * size);
  const shortcut: Shortcut = (rows) => {
    const expected = keepsNodes && expectedRows(list.ids, rows, size, vertices.run);
    if (!expected) return 0;
    const taken = numbers.takeIndices(layout[0], expected, rows, list.nodes, list.used | 0);
    list.ids.pushRun(expected.firstId, taken);
    list.add(type, taken);
    return taken;
  };
  const sink: RowSink = (block, rows) => {
    list.ids.pushColumn(block, layout.length, rows);
    const bad = addElements(list, type, vertices, block, 1, layout.length, rows);
    if (bad >= 0) numbers.failAt(bad, unknownVertex(block[bad]));
  };
  return numbers.table(count, layout, sink, shortcut);
}
