import { isSimplex } from '../../elements/referenceCell.ts';
import { counted } from '../io/text.ts';
import { collapseFinder } from './collapsed.ts';
import { Column } from './column.ts';
import { isConvex } from './ears.ts';
import type { ElementList } from './elements.ts';
import { type ElementKind, kindSplitByCorners, polygon, QUADRANGLE } from './kinds.ts';
import { settleNodes } from './settle.ts';

// The type that a file gives an element is not always the whole truth: nodes may be in an unusual order, corners may be
// repeated, and a quadrangle may be concave. This module corrects the kind of each such element before it is split.

/**
 * Elements of one dimension: their kinds, and their nodes one after the other in the first `used` entries of `nodes`.
 */
export type ElementNodeList = Pick<ElementList<unknown>, 'kinds' | 'nodes' | 'used'>;

/** Bilinear shape functions would fold a concave quadrangle over itself, so it is treated as two flat triangles. */
const CONCAVE_QUADRANGLE = polygon(4);

const MOST_COLLAPSED_NODES = 64;

const canCollapse = ({ basis, family }: ElementKind): boolean =>
  basis ? !isSimplex(basis.cell) : family === 'polygon' || family === 'quadrangle';

/**
 * Gives each element the kind that `replace` returns, and drops the nodes that it no longer needs. Null keeps the kind.
 */
function withKindsReplaced(
  elements: ElementNodeList,
  replace: (kind: ElementKind, at: number) => ElementKind | null,
): ElementNodeList {
  const kinds = new Column<ElementKind>();
  let { nodes } = elements;
  let [used, isChanged] = [0, false];
  for (let index = 0, at = 0; index < elements.kinds.length; index++) {
    const old = elements.kinds.at(index);
    const kind = replace(old, at) ?? old;
    const kept = kind.stored?.kind === old ? kind.stored.nodes : null;
    if (kept && nodes === elements.nodes) nodes = nodes.slice();
    for (let node = 0; nodes !== elements.nodes && node < kind.size; node++) {
      nodes[used + node] = elements.nodes[at + (kept ? kept[node] : node)];
    }
    kinds.push(kind);
    isChanged ||= kind !== old;
    used += kind.size;
    at += old.size;
  }
  return isChanged ? { kinds, nodes, used } : elements;
}

/** Decides the node order and spacing of each kind that is marked `isUnsure`, with a notice if they are unusual. */
function settled(elements: ElementNodeList, q: Float64Array, notices: Set<string>): ElementNodeList {
  const starts = new Map(
    elements.kinds.values.filter(({ isUnsure }) => isUnsure).map((kind) => [kind, [] as number[]]),
  );
  if (starts.size === 0) return elements;
  for (let index = 0, at = 0; index < elements.kinds.length; at += elements.kinds.at(index++).size) {
    starts.get(elements.kinds.at(index))?.push(at);
  }
  const sure = new Map<ElementKind, ElementKind>();
  for (const [kind, own] of starts) {
    if (!kind.basis) continue;
    const basis = settleNodes(kind.basis, q, elements.nodes, own);
    if (basis !== kind.basis) {
      const subject = `The nodes of each ${kind.family} of order ${basis.order}`;
      const finding = basis.nodes === basis.grid ? 'are not in the usual order' : 'are spaced as Gauss–Lobatto points';
      notices.add(`${subject} ${finding}, judging by their positions, and are read so.`);
    }
    sure.set(kind, kindSplitByCorners(basis));
  }
  return withKindsReplaced(elements, (kind) => sure.get(kind) ?? null);
}

/**
 * In a mesh whose elements share no vertices, a collapsed element repeats coordinates instead of vertex numbers. This
 * makes the nodes of an element that coincide refer to one vertex, so that the collapse is recognised.
 */
function withCopiesRepeated(elements: ElementNodeList, q: Float64Array): ElementNodeList {
  const { kinds, used } = elements;
  if (3 * used > q.length) return elements;
  const nodes = elements.nodes.slice();
  const areCopies = (a: number, b: number): boolean =>
    q[3 * a] === q[3 * b] && q[3 * a + 1] === q[3 * b + 1] && q[3 * a + 2] === q[3 * b + 2];
  for (let index = 0, at = 0; index < kinds.length; at += kinds.at(index++).size) {
    const kind = kinds.at(index);
    if (!canCollapse(kind) || kind.size > MOST_COLLAPSED_NODES) continue;
    for (let node = at + 1; node < at + kind.size; node++) {
      let first = at;
      while (first < node && !areCopies(nodes[first], nodes[node])) first++;
      nodes[node] = nodes[first];
    }
  }
  return { kinds, nodes, used };
}

/** Corrects the kinds of the elements, and adds a notice for whatever had to be guessed or left out. */
export function mendElements(stored: ElementNodeList, q: Float64Array, notices: Set<string>): ElementNodeList {
  const sure = settled(stored, q, notices);
  if (!sure.kinds.values.some(canCollapse)) return sure;
  const elements = withCopiesRepeated(sure, q);
  const collapsed = collapseFinder();
  let poorer = 0;
  const mended = withKindsReplaced(elements, (kind, at) => {
    const replacement = canCollapse(kind) ? collapsed(kind, elements.nodes, at) : null;
    const distinct = replacement && new Set(elements.nodes.subarray(at, at + kind.size)).size;
    if (replacement && distinct && distinct > replacement.size) poorer++;
    return (
      replacement ?? (kind.basis === QUADRANGLE.basis && !isConvex(elements.nodes, at, q) ? CONCAVE_QUADRANGLE : null)
    );
  });
  if (poorer > 0) notices.add(`The inner nodes of ${counted(poorer, 'element')} with repeated corners are not used.`);
  return mended;
}

/**
 * Makes neighbours split their common sides alike. Quadratic simplices are normally split through their mid-nodes, but
 * next to other elements that would leave hanging nodes. In a mixed mesh they are therefore split by their corners.
 */
export function splitAlike(byDimension: readonly ElementNodeList[]): ElementNodeList[] {
  const top = byDimension.length - 1;
  const fits = (kind: ElementKind): boolean => kind.mids.length > 0 || (kind.d < top && (kind.basis?.order ?? 1) === 1);
  if (byDimension.every(({ kinds }) => kinds.values.every(fits))) return [...byDimension];
  const byCorners = new Map<ElementKind, ElementKind>();
  for (const kind of byDimension.flatMap(({ kinds }) => kinds.values)) {
    if (kind.basis && kind.mids.length > 0) {
      byCorners.set(kind, { ...kindSplitByCorners(kind.basis), stored: kind.stored });
    }
  }
  return byDimension.map((elements) =>
    byCorners.size > 0 ? withKindsReplaced(elements, (kind) => byCorners.get(kind) ?? null) : elements,
  );
}
