import { boundElement } from '../elements/bounds.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { gatherRows, IndexList } from '../model/grow.ts';
import type { Mesh } from '../model/mesh.ts';
import { type BoxTest, type BoxTree, boxTree, findLeaves } from './boxTree.ts';
import { type PairCache, rememberPair } from './memo.ts';
import { mortonOrder } from './mortonOrder.ts';

/** Boxes around whole elements, which may bulge beyond their simplices. */
export interface ElementIndex {
  /** Per leaf of the tree, the element's first simplex. */
  readonly firsts: Uint32Array;
  readonly boxes: BoxTree;
  /** Whether every element is a linear image of its reference cell. */
  readonly isStraight: boolean;
}

const indexes: PairCache<ElementIndex> = new WeakMap();

function build(mesh: Mesh, d: number): ElementIndex {
  const evaluator = new Evaluator(mesh, d);
  const list = new IndexList();
  for (let simplex = 0; simplex < mesh.cells[d].count; simplex = evaluator.load(simplex).end) list.push(simplex);
  const unordered = list.toArray();
  const vertices = gatherRows(mesh.cells[d].vertices, d + 1, unordered);
  const firsts = mortonOrder({ d, count: unordered.length, vertices }, mesh.q, 4).order.map((i) => unordered[i]);
  const leaves = new Float64Array(6 * firsts.length);
  let isStraight = true;
  for (let i = 0; i < firsts.length; i++)
    isStraight = boundElement(evaluator.load(firsts[i]), leaves, 6 * i) && isStraight;
  return { firsts, boxes: boxTree(leaves, 6), isStraight };
}

/** Built on the first call. */
export function elementIndex(mesh: Mesh, d: number): ElementIndex {
  return rememberPair(indexes, mesh.cells[d].vertices, mesh.q, () => build(mesh, d));
}

/** The first simplex of each element whose box passes a test. */
export function findElements({ firsts, boxes }: ElementIndex, test: BoxTest): number[] {
  return findLeaves(boxes, test).map((leaf) => firsts[leaf]);
}
