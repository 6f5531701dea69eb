import type { Basis } from '../elements/basis.ts';
import type { Evaluator } from '../elements/Evaluator.ts';
import { toSubcell } from '../elements/referenceCell.ts';
import { remember } from '../spatial/memo.ts';

const masks = new WeakMap<Basis, Uint8Array>();

/** Per node, a bit for each side of the reference cell that it lies on. */
function sidesOfNodes(basis: Basis): Uint8Array {
  const { cell, grid } = basis;
  return remember(masks, basis, () =>
    Uint8Array.from(grid, (node) =>
      cell.sides.reduce((bits, side, k) => bits | (toSubcell(cell, side, node) ? 1 << k : 0), 0),
    ),
  );
}

/** Loads a facet's element, and tells which of its sides the facet lies on; -1 where the facet is a whole side by itself. */
export function sideOfFacet(evaluator: Evaluator, facet: number): number {
  const corners = evaluator.d + 1;
  const simplex = Math.floor(facet / corners);
  if (evaluator.load(simplex).isLinear) return -1;
  const ofNodes = sidesOfNodes(evaluator.basis);
  let shared = 0xff;
  for (let corner = 0; corner < corners; corner++) {
    if (corner !== facet % corners) shared &= ofNodes[evaluator.nodeAt(simplex, corner)];
  }
  return 31 - Math.clz32(shared);
}
