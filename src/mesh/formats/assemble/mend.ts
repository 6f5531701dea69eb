import { isSimplex } from '../../elements/referenceCell.ts';
import { counted } from '../io/text.ts';
import { collapseFinder } from './collapsed.ts';
import { Column } from './column.ts';
import { isConvex } from './ears.ts';
import type { ElementList } from './elements.ts';
import { settleNodes } from './settle.ts';
import { cornerShape, polygon, QUADRANGLE, type Shape } from './shapes.ts';

/** Elements of one dimension: their shapes, and their nodes one after the other. */
export type Elements = Pick<ElementList<unknown>, 'shapes' | 'nodes' | 'used'>;

/** Bilinear functions would fold such a quadrangle over, so it is just its two triangles. */
const CONCAVE_QUADRANGLE = polygon(4);

const MOST_COLLAPSED_NODES = 64;

const canCollapse = ({ basis, family }: Shape): boolean =>
  basis ? !isSimplex(basis.cell) : family === 'polygon' || family === 'quadrangle';

/** The same elements in other shapes. `replace` gives null to keep one. */
function reshaped(elements: Elements, replace: (shape: Shape, at: number) => Shape | null): Elements {
  const shapes = new Column<Shape>();
  let { nodes } = elements;
  let [used, isChanged] = [0, false];
  for (let index = 0, at = 0; index < elements.shapes.length; index++) {
    const old = elements.shapes.at(index);
    const shape = replace(old, at) ?? old;
    const kept = shape.stored?.shape === old ? shape.stored.nodes : null;
    if (kept && nodes === elements.nodes) nodes = nodes.slice();
    for (let node = 0; nodes !== elements.nodes && node < shape.size; node++) {
      nodes[used + node] = elements.nodes[at + (kept ? kept[node] : node)];
    }
    shapes.push(shape);
    isChanged ||= shape !== old;
    used += shape.size;
    at += old.size;
  }
  return isChanged ? { shapes, nodes, used } : elements;
}

function settled(elements: Elements, q: Float64Array, notices: Set<string>): Elements {
  const starts = new Map(
    elements.shapes.values.filter(({ isUnsure }) => isUnsure).map((shape) => [shape, [] as number[]]),
  );
  if (starts.size === 0) return elements;
  for (let index = 0, at = 0; index < elements.shapes.length; at += elements.shapes.at(index++).size) {
    starts.get(elements.shapes.at(index))?.push(at);
  }
  const sure = new Map<Shape, Shape>();
  for (const [shape, own] of starts) {
    if (!shape.basis) continue;
    const basis = settleNodes(shape.basis, q, elements.nodes, own);
    if (basis !== shape.basis) {
      const kind = `The nodes of each ${shape.family} of order ${basis.order}`;
      const finding = basis.nodes === basis.grid ? 'are not in the usual order' : 'are spaced as Gauss–Lobatto points';
      notices.add(`${kind} ${finding}, judging by their positions, and are read so.`);
    }
    sure.set(shape, cornerShape(basis));
  }
  return reshaped(elements, (shape) => sure.get(shape) ?? null);
}

/** Where each element has points of its own, a collapsed one repeats their places, not their numbers. This cites the first of each. */
function withCopiesRepeated(elements: Elements, q: Float64Array): Elements {
  const { shapes, used } = elements;
  if (3 * used > q.length) return elements;
  const nodes = elements.nodes.slice();
  const areCopies = (a: number, b: number): boolean =>
    q[3 * a] === q[3 * b] && q[3 * a + 1] === q[3 * b + 1] && q[3 * a + 2] === q[3 * b + 2];
  for (let index = 0, at = 0; index < shapes.length; at += shapes.at(index++).size) {
    const shape = shapes.at(index);
    if (!canCollapse(shape) || shape.size > MOST_COLLAPSED_NODES) continue;
    for (let node = at + 1; node < at + shape.size; node++) {
      let first = at;
      while (first < node && !areCopies(nodes[first], nodes[node])) first++;
      nodes[node] = nodes[first];
    }
  }
  return { shapes, nodes, used };
}

/** Turns each element into what it truly is, and adds a notice of whatever had to be guessed or left out. */
export function mendElements(stored: Elements, q: Float64Array, notices: Set<string>): Elements {
  const sure = settled(stored, q, notices);
  if (!sure.shapes.values.some(canCollapse)) return sure;
  const elements = withCopiesRepeated(sure, q);
  const collapsed = collapseFinder();
  let poorer = 0;
  const mended = reshaped(elements, (shape, at) => {
    const replacement = canCollapse(shape) ? collapsed(shape, elements.nodes, at) : null;
    const distinct = replacement && new Set(elements.nodes.subarray(at, at + shape.size)).size;
    if (replacement && distinct && distinct > replacement.size) poorer++;
    return (
      replacement ?? (shape.basis === QUADRANGLE.basis && !isConvex(elements.nodes, at, q) ? CONCAVE_QUADRANGLE : null)
    );
  });
  if (poorer > 0) notices.add(`The inner nodes of ${counted(poorer, 'element')} with repeated corners are not used.`);
  return mended;
}

/**
 * Quadratic simplices are split through their mid-nodes. Beside any other element that would leave hanging nodes,
 * so there they are split by their corners too.
 */
export function splitAlike(byDimension: readonly Elements[]): Elements[] {
  const top = byDimension.length - 1;
  const fits = (shape: Shape): boolean => shape.mids.length > 0 || (shape.d < top && (shape.basis?.order ?? 1) === 1);
  if (byDimension.every(({ shapes }) => shapes.values.every(fits))) return [...byDimension];
  const byCorners = new Map<Shape, Shape>();
  for (const shape of byDimension.flatMap(({ shapes }) => shapes.values)) {
    if (shape.basis && shape.mids.length > 0) {
      byCorners.set(shape, { ...cornerShape(shape.basis), stored: shape.stored });
    }
  }
  return byDimension.map((elements) =>
    byCorners.size > 0 ? reshaped(elements, (shape) => byCorners.get(shape) ?? null) : elements,
  );
}
