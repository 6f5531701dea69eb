import { type Basis, basisOf } from '../../elements/basis.ts';
import { isSamePlace, type ReferenceCell, type Xi } from '../../elements/referenceCell.ts';

export type Matrix = number[][];

/** What the values that a file gives for one element mean: the function `Σ values[i] · weights(xi)[i]`. */
export interface ValueLayout {
  /** Shape functions that can represent it. */
  readonly basis: Basis;
  weightsAt(xi: Xi): ArrayLike<number>;
}

/** The layout of `count` values on an element; null if they cannot be interpreted. */
export type LayoutFinder = (element: Basis, count: number) => ValueLayout | null;

function layoutOf(basis: Basis): ValueLayout {
  return {
    basis,
    weightsAt(xi) {
      const weights = Float64Array.from(basis.nodes, (node) => Number(isSamePlace(node, xi)));
      if (!weights.includes(1)) basis.evaluate(xi, 0, weights, null);
      return weights;
    },
  };
}

/** Values at the nodes that a format has for their count, or one value for the whole element. */
export function nodalLayout(nodesOf: (cell: ReferenceCell, count: number) => readonly Xi[] | null): LayoutFinder {
  return (element, count) => {
    const { cell } = element;
    if (count === 1) return { basis: basisOf(cell, cell.corners), weightsAt: () => [1] };
    // Quadratic tetrahedra alone are not kept in the order of their file.
    if (count === element.size && !(cell.d === 3 && count === 10)) return layoutOf(element);
    const nodes = nodesOf(cell, count);
    return nodes && layoutOf(basisOf(cell, nodes));
  };
}
