import { isSamePlace } from '../../elements/referenceCell.ts';
import { cross, dot, pointAt, subtract } from '../../model/vec3.ts';
import { remember } from '../../spatial/memo.ts';
import { type ElementType, elementType } from '../assemble/elements.ts';
import type { CellBlock } from './piece.ts';

const MOST_VOTES = 1000;

function turnsOtherWay(points: Float64Array, { types, ends, connectivity }: CellBlock, code: number): boolean {
  let balance = 0;
  for (let cell = 0, votes = 0; cell < ends.length && votes < MOST_VOTES; cell++) {
    if (typeof types !== 'number' && types[cell] !== code) continue;
    const first = cell === 0 ? 0 : ends[cell - 1];
    const [o, a, b, c] = [0, 1, 2, 3].map((node) => pointAt(points, connectivity[first + node]));
    balance += Math.sign(dot(cross(subtract(a, o), subtract(b, o)), subtract(c, o))) || 0;
    votes++;
  }
  return balance < 0;
}

/** The same type with its first two reference axes exchanged. */
function mirror({ kind, width, order }: ElementType): ElementType {
  const nodes = kind.basis?.grid ?? [];
  return elementType(
    kind,
    width,
    nodes.map(([x, y, z]) => order[nodes.findIndex((node) => isSamePlace(node, [y, x, z]))]),
  );
}

/**
 * Writers disagree on which way a wedge turns: Gmsh even writes its linear and quadratic ones in opposite ways.
 * So each cell type goes by most of its wedges, and those that differ are the inverted ones.
 */
export function wedgeTurner(points: Float64Array, block: CellBlock): (type: ElementType, code: number) => ElementType {
  const isMirrored = new Map<number, boolean>();
  const mirrors = new WeakMap<ElementType, ElementType>();
  return (type, code) => {
    if (type.kind.family !== 'prism') return type;
    if (!isMirrored.has(code)) isMirrored.set(code, turnsOtherWay(points, block, code));
    return isMirrored.get(code) ? remember(mirrors, type, () => mirror(type)) : type;
  };
}
