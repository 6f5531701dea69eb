import { gridOf } from '../../elements/grid.ts';
import { CUBE, isSamePlace, isSimplex, type ReferenceCell, SQUARE } from '../../elements/referenceCell.ts';
import { type ElementType, typeWithNodes } from '../assemble/elements.ts';
import { Fault } from '../io/errors.ts';
import { repeat } from '../io/numbers.ts';
import type { ElementKeyword } from './keywords.ts';
import type { MeditStream } from './stream.ts';

/** The order of the nodes of prisms and pyramids is found from their positions instead. */
export const readsOrdering = (cell: ReferenceCell): boolean => isSimplex(cell) || cell === SQUARE || cell === CUBE;

/** Reads an `…Ordering` section, which gives each node's steps along the axes, in the file's order. */
export async function readOrdering(
  { numbers, intType }: MeditStream,
  { family: { cell }, order }: ElementKeyword,
): Promise<ElementType> {
  // Triangles and tetrahedra give all their barycentric indices, of which the first follows from the others.
  const skipped = Number(isSimplex(cell) && cell.d > 1);
  const columns = skipped + cell.d;
  const count = numbers.count('nodes', repeat(intType, columns), intType);
  const indices = await numbers.list(count * columns, intType);
  const nodes = Array.from({ length: count }, (_, node) =>
    indices.slice(node * columns + skipped, (node + 1) * columns).map((steps) => steps / order),
  );
  const grid = gridOf(cell, order);
  if (count !== grid.length || !grid.every((place) => nodes.some((node) => isSamePlace(node, place)))) {
    throw new Fault(`the ordering does not list the element's ${grid.length} nodes.`);
  }
  return typeWithNodes(cell, nodes);
}
