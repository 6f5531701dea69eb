import { ElementList, elementType } from '../assemble/elements.ts';
import { type ElementKind, SEGMENT_3, SIMPLICES, TRIANGLE_6 } from '../assemble/kinds.ts';
import { addElements, unknownVertex } from '../assemble/rows.ts';
import { Fault } from '../io/errors.ts';
import type { LineReader } from './lines.ts';
import type { Vertices } from './tables.ts';

const QUADRATIC = [SIMPLICES[0], SEGMENT_3, TRIANGLE_6];

function edgeKey(a: number, b: number, nq: number): number {
  return Math.min(a, b) * nq + Math.max(a, b);
}

/**
 * Reads the corners and markers of a `.face` or `.edge` file, or of a `.poly` file's segments. Segments that the list
 * already has are not added again. Returns the number of Voronoi rays, which are skipped.
 */
export async function readSides(
  lines: LineReader,
  vertices: Vertices,
  list: ElementList,
  { d, midNodes }: { d: number; midNodes: boolean },
): Promise<number> {
  const [count, marked = 0] = await lines.header();
  lines.expect(count, d === 1 ? 'edges' : 'faces', d + 2);
  const type = elementType(SIMPLICES[d]);
  const nq = vertices.q.length / 3;
  const listed = new Set<number>();
  for (let at = 0; at < list.used; at += 2) listed.add(edgeKey(list.nodes[at], list.nodes[at + 1], nq));
  const { row } = lines;
  const afterMids = 1 + QUADRATIC[d].size;
  let rays = 0;
  await lines.each(count, d + 2, (_, columns) => {
    if (d === 1 && row[2] === -1) rays++;
    else if (listed.size === 0 || !listed.has(edgeKey(row[1] - vertices.base, row[2] - vertices.base, nq))) {
      const bad = addElements(list, type, vertices.index, row, 1);
      if (bad >= 0) throw new Fault(unknownVertex(row[bad]));
      const marker = midNodes && columns > afterMids ? afterMids : d + 2;
      list.ids.push(row[0]);
      list.tags.push(marked && marker < columns ? row[marker] : 0);
    }
  });
  return rays;
}

/** Gives sides the mid-nodes of the quadratic cells around them, as the files list none, or in no fixed order. */
export function withMidNodes(sides: ElementList, d: number, cells: ElementList, nq: number): ElementList {
  const eachEdge = (
    list: ElementList,
    size: number,
    { mids }: ElementKind,
    visit: (key: number, at: number) => void,
  ): void => {
    for (let at = 0; at < list.used; at += size) {
      for (let k = 0; k < mids.length; k++) {
        visit(edgeKey(list.nodes[at + mids[k][0]], list.nodes[at + mids[k][1]], nq), at + size - mids.length + k);
      }
    }
  };
  const kind = QUADRATIC[d];
  const cellKind = cells.kinds.at(0);
  const midOf = new Map<number, number>();
  eachEdge(sides, d + 1, kind, (key) => midOf.set(key, -1));
  eachEdge(cells, cellKind.size, cellKind, (key, at) => midOf.has(key) && midOf.set(key, cells.nodes[at]));

  const raised = new ElementList();
  const [linear, quadratic] = [elementType(SIMPLICES[d]), elementType(kind)];
  for (let side = 0; side < sides.count; side++) {
    const corners = sides.nodes.subarray(side * (d + 1), (side + 1) * (d + 1));
    const mids = kind.mids.map(([a, b]) => midOf.get(edgeKey(corners[a], corners[b], nq)) ?? -1);
    const complete = !mids.includes(-1);
    const at = raised.add(complete ? quadratic : linear, 1);
    raised.nodes.set(complete ? [...corners, ...mids] : corners, at);
    raised.ids.push(sides.ids.at(side));
    raised.tags.push(sides.tags.at(side));
  }
  return raised;
}
