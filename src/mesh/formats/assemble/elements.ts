import { cornerBasis } from '../../elements/basis.ts';
import { isSamePlace, type ReferenceCell, simplexCell, type Xi } from '../../elements/referenceCell.ts';
import { withRoom } from '../../model/grow.ts';
import { Column } from './column.ts';
import { IdList } from './ids.ts';
import { type ElementKind, kindSplitByCorners, kindWithNodes, TETRAHEDRON_10 } from './kinds.ts';

/** How a file format writes one `ElementKind`: with how many nodes, and in what order. */
export interface ElementType {
  readonly kind: ElementKind;
  /** The number of nodes in the file. */
  readonly width: number;
  /** For each node of the kind, its position among the nodes in the file. */
  readonly order: Uint32Array;
}

export function elementType(kind: ElementKind, width = kind.size, order?: readonly number[]): ElementType {
  return { kind, width, order: Uint32Array.from({ length: kind.size }, (_, node) => order?.[node] ?? node) };
}

/** The order of a quadratic tetrahedron's nodes in VTK and Medit. */
export const LAST_MIDS_SWAPPED = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8];

/**
 * The type of element whose nodes, in the file's order, lie at these points of a reference cell. If `nodes` is null,
 * their positions are unknown, and only the corners among the `width` nodes are kept.
 */
export function typeWithNodes(
  cell: ReferenceCell,
  nodes: readonly Xi[] | null,
  width = nodes?.length ?? 0,
): ElementType {
  if (!nodes) return elementType(kindSplitByCorners(cornerBasis(cell)), width);
  const isCorner = (node: Xi): boolean => cell.corners.some((corner) => isSamePlace(corner, node));
  // Quadratic tetrahedra get one node order in every format, because their split refers to the mid-nodes by number.
  const usual = cell === simplexCell(3) && nodes.length === 10 ? TETRAHEDRON_10.basis?.nodes : null;
  const kept = usual ?? [...cell.corners, ...nodes.filter((node) => !isCorner(node))];
  const order = kept.map((place) => nodes.findIndex((node) => isSamePlace(node, place)));
  return elementType(kindWithNodes(cell, kept), width, order);
}

/** Marks a type of high order whose node order or spacing varies between writers. `settleNodes` decides later. */
export function unsure(type: ElementType): ElementType {
  return type.kind.mids.length > 0 || (type.kind.basis?.order ?? 1) < 2
    ? type
    : { ...type, kind: { ...type.kind, isUnsure: true } };
}

/** Where a file lists an element more than once, its other ids: `ids[i]` also names the element at `elements[i]`. */
export interface Aliases {
  readonly ids: number[];
  readonly elements: number[];
}

/** Collects a file's elements of one dimension. If all are linear simplices, the mesh takes `nodes` without a copy. */
export class ElementList<Tag = number> {
  nodes = new Uint32Array(0);
  used = 0;
  readonly ids = new IdList();
  readonly kinds = new Column<ElementKind>();
  /** What the file attaches to each element, such as a material number. The labels are derived from it. */
  readonly tags = new Column<Tag>();
  readonly aliases: Aliases = { ids: [], elements: [] };
  /** The number of elements that were read at a lower order, because their own is not supported. */
  reduced = 0;

  get count(): number {
    return this.kinds.length;
  }

  /** Makes room for more nodes at once, where the file tells how many will come. */
  reserve(nodes: number): void {
    if (this.used + nodes > this.nodes.length) this.nodes = withRoom(this.nodes, this.used + nodes);
  }

  /** Adds elements, and returns where in `nodes` the caller is to write their vertex indices. */
  add({ kind, width }: ElementType, count: number): number {
    this.reserve(count * kind.size);
    this.kinds.push(kind, count);
    if (width > kind.size) this.reduced += count;
    this.used += count * kind.size;
    return this.used - count * kind.size;
  }
}

/** One list per dimension, 0 to 3. */
export function elementLists<Tag = number>(): ElementList<Tag>[] {
  return Array.from({ length: 4 }, () => new ElementList<Tag>());
}
