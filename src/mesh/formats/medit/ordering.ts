import { type ElementType, elementType } from '../build/elements.ts';
import { Fault } from '../io/errors.ts';
import { repeat } from '../io/numbers.ts';
import { type ElementKeyword, meditType } from './keywords.ts';
import type { MeditStream } from './stream.ts';

/** Reads an `…Ordering` section of a simplex, which gives each node's barycentric indices in the file's order. */
export async function readOrdering(
  { numbers, intType }: MeditStream,
  { family, order }: ElementKeyword,
): Promise<ElementType> {
  const { shape, width } = meditType(family, family.widths[order - 1]);
  // Edges give only the index of their second end.
  const columns = shape.d === 1 ? 1 : shape.d + 1;
  const count = numbers.count('nodes', repeat(intType, columns), intType);
  const indices = await numbers.list(count * columns, intType);
  const share = (node: number, corner: number): number =>
    columns > 1 ? indices[node * columns + corner] : corner === 1 ? indices[node] : order - indices[node];
  const nodes = Array.from({ length: count }, (_, node) => node);
  const positions = [
    ...nodes.slice(0, shape.d + 1).map((corner) => nodes.findIndex((node) => share(node, corner) === order)),
    ...shape.mids.map(([a, b]) => nodes.findIndex((node) => share(node, a) === 1 && share(node, b) === 1)),
  ];
  if (count !== width || positions.includes(-1))
    throw new Fault(`the ordering does not list the element's ${width} nodes.`);
  return elementType(shape, width, positions);
}
