import type { Element } from './Element.ts';
import { gridPoints } from './grid.ts';
import { ReferencePoints } from './ReferencePoints.ts';
import { clampInto, depthOf } from './referenceCell.ts';

const MOST_STEPS = 30;
/** A longer step, in the reference cell, would leap over the solution. */
const LONGEST_STEP = 0.5;
/** Farther outside, an element's map means nothing. */
const FARTHEST = 1;
/** The step after one this short would be lost in rounding. */
const LAST_STEP = 1e-8;

/** Finds the reference coordinates of a point in space, by Newton's method. */
export class Inverter {
  readonly point: ReferencePoints;
  readonly xi: Float64Array;
  private readonly step: Float64Array;

  constructor(private readonly element: Element) {
    this.point = new ReferencePoints(element.d, 1);
    this.xi = this.point.xi;
    this.step = new Float64Array(element.d);
  }

  /**
   * Sets `xi`, which may end up a little outside the cell, and returns the distance that is left: zero in a volume,
   * the way to the surface or the curve otherwise, and Infinity if the search failed.
   */
  solve(target: ArrayLike<number>, guess: ArrayLike<number>): number {
    const { element, point, xi, step } = this;
    const { d, stride } = element;
    xi.set(guess);
    for (let left = MOST_STEPS; left > 0; left--) {
      point.moved();
      element.tangentsAt(point);
      const inverse = element.inverseAt(0);
      if (!inverse) break;
      const position = element.positionsAt(point);
      let longest = 0;
      for (let a = 0; a < d; a++) {
        step[a] = 0;
        for (let k = 0; k < stride; k++) step[a] += inverse.slopes[(a + 1) * stride + k] * (target[k] - position[k]);
        longest = Math.max(longest, Math.abs(step[a]));
      }
      for (let a = 0; a < d; a++) xi[a] += step[a] * Math.min(1, LONGEST_STEP / longest);
      if (longest < LAST_STEP) return this.gapTo(target);
      if (!(depthOf(element.basis.cell, xi) > -FARTHEST)) break;
    }
    return Infinity;
  }

  /** As `solve`, but `xi` ends in the cell, and the distance is that from there to the target. */
  solveInside(target: ArrayLike<number>, guess: ArrayLike<number> = this.element.basis.cell.centre): number {
    const { element, xi } = this;
    const { cell, order } = element.basis;
    let isSolved = Number.isFinite(this.solve(target, guess));
    // A strongly curved element can lead the search astray; the nearest of some of its points is a safer start.
    if (!isSolved || (order > 1 && depthOf(cell, xi) < -1e-9)) {
      const start = this.nearestOnGrid(target);
      isSolved = Number.isFinite(
        this.solve(
          target,
          start.map((x, a) => x + 1e-3 * (cell.centre[a] - x)),
        ),
      );
      if (!isSolved) xi.set(start);
    }
    clampInto(cell, xi);
    return this.gapTo(target);
  }

  private nearestOnGrid(target: ArrayLike<number>): Float64Array {
    const { d, stride, basis } = this.element;
    const grid = gridPoints(basis.cell, basis.order + 1);
    const positions = this.element.positionsAt(grid);
    let [nearest, least] = [0, Infinity];
    for (let i = 0; i < grid.count; i++) {
      let square = 0;
      for (let k = 0; k < stride; k++) square += (positions[i * stride + k] - target[k]) ** 2;
      if (square < least) [nearest, least] = [i, square];
    }
    return grid.xi.subarray(nearest * d, (nearest + 1) * d);
  }

  private gapTo(target: ArrayLike<number>): number {
    this.point.moved();
    const position = this.element.positionsAt(this.point);
    let square = 0;
    for (let k = 0; k < this.element.stride; k++) square += (position[k] - target[k]) ** 2;
    return Math.sqrt(square);
  }
}
