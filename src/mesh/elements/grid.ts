import { remember } from '../spatial/memo.ts';
import { ReferencePoints } from './ReferencePoints.ts';
import { depthOf, type ReferenceCell, SAME_XI, SQUARE_PYRAMID, type Xi } from './referenceCell.ts';

/** The points of a cell that lie `n` equal steps to an edge, the first axis changing fastest. */
export function gridOf(cell: ReferenceCell, n: number): Xi[] {
  let points: number[][] = [[]];
  for (let axis = 0; axis < cell.d; axis++) {
    const before = points;
    points = Array.from({ length: n + 1 }, (_, i) => before.map((point) => [...point, i / n])).flat();
  }
  if (cell === SQUARE_PYRAMID) points = points.map(([x, y, z]) => [2 * x + z - 1, 2 * y + z - 1, z]);
  return points.filter((point) => depthOf(cell, point) > -SAME_XI);
}

const grids = new WeakMap<ReferenceCell, ReferencePoints[]>();

export function gridPoints(cell: ReferenceCell, n: number): ReferencePoints {
  const byStep = remember(grids, cell, () => []);
  byStep[n] ??= ReferencePoints.of(gridOf(cell, n));
  return byStep[n];
}
