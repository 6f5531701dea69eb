import { Evaluator } from '../elements/Evaluator.ts';
import { nodesOf, ReferencePoints } from '../elements/ReferencePoints.ts';
import { clampInto } from '../elements/referenceCell.ts';
import type { Sampler } from '../fields/function.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { distance, pointAt } from '../model/vec3.ts';
import type { Extreme } from './tally.ts';

interface Candidate {
  /** The value, times the sign that makes the extreme a maximum. */
  readonly height: number;
  readonly simplex: number;
  readonly xi: Float64Array;
  /** Of a point that was climbed to: how much the value varies within the last step. */
  readonly blur?: number;
}

/** The number of elements that a search starts from: the highest point may lie beside the highest node. */
export const STARTS = 8;
const MOST_MOVES = 200;
const SHORTEST_STEP = 1e-7;

/** Finds the least or the most value in some elements: the best of the points that it is shown, then uphill from there. */
export class ExtremeFinder {
  /** The best points, of different elements, the best first. */
  private readonly best: Candidate[] = [];
  private floor = -Infinity;

  constructor(
    private readonly sign: 1 | -1,
    private readonly keeps: number,
  ) {}

  note(simplex: number, { d, count, xi }: ReferencePoints, values: Float64Array): void {
    const { sign, best } = this;
    let [top, height] = [-1, this.floor];
    for (let i = 0; i < count; i++) {
      if (sign * values[i] > height && Number.isFinite(values[i])) [top, height] = [i, sign * values[i]];
    }
    const known = top < 0 ? -1 : best.findIndex((each) => each.simplex === simplex);
    if (top < 0 || best[known]?.height >= height) return;
    best.splice(known < 0 ? best.length : known, 1, { height, simplex, xi: xi.slice(top * d, (top + 1) * d) });
    best.sort((a, b) => b.height - a.height).splice(this.keeps);
    if (best.length === this.keeps) this.floor = best[this.keeps - 1].height;
  }

  /** Tries steps along the axes and the diagonals, and halves them when none gains. */
  private climb(start: Candidate, evaluator: Evaluator, sample: Sampler): Candidate {
    const { d, basis } = evaluator.load(start.simplex);
    const trials = new ReferencePoints(d, d * (d + 1));
    // The points that were shown may have been sampled more roughly.
    const resampled = {
      ...start,
      height: this.sign * sample(start.simplex, ReferencePoints.of([[...start.xi]]))[0][0],
    };
    const first = Number.isFinite(resampled.height) ? resampled : start;
    let here = first;
    let blur = 0;
    for (let step = 0.25 / basis.order, left = MOST_MOVES; step > SHORTEST_STEP && left > 0 && d > 0; left--) {
      for (let up = 0, at = 0; up <= d; up++) {
        for (let down = 0; down <= d; down++) {
          if (up === down) continue;
          const xi = trials.xi.subarray(at * d, ++at * d);
          xi.set(here.xi.map((x, axis) => x + step * (Number(axis === up) - Number(axis === down))));
          clampInto(basis.cell, xi);
        }
      }
      trials.moved();
      const heights = sample(start.simplex, trials)[0]
        .subarray(0, trials.count)
        .map((value) => this.sign * value);
      const top = heights.reduce(
        (best, height, i) => (height > heights[best] || Number.isNaN(heights[best]) ? i : best),
        0,
      );
      // A gain that is rounding must not take the place of the file's own value at a node.
      const gains =
        heights[top] > here.height + 1e-13 * (Math.abs(here.height) + Math.abs(heights[top] - Math.min(...heights)));
      if (gains) here = { ...start, height: heights[top], xi: trials.xi.slice(top * d, (top + 1) * d) };
      else step /= 2;
      blur = heights[top] - Math.min(...heights) + Math.abs(here.height - heights[top]);
    }
    return here === first ? first : { ...here, blur };
  }

  /** Without a sampler, the best point that was shown. */
  result(mesh: Mesh, d: number, sample: Sampler | null): Extreme | null {
    if (this.best.length === 0) return null;
    const evaluator = new Evaluator(mesh, d);
    const tops = sample ? this.best.map((start) => this.climb(start, evaluator, sample)) : this.best;
    const { height, simplex, xi, blur } = tops.reduce((a, b) => (b.height > a.height ? b : a));
    const [x, y, z] = evaluator.load(simplex).positionsAt(ReferencePoints.of([[...xi]]));
    const position: Vec3 = [x, y, z];
    if (blur === undefined) return { value: this.sign * height, position };
    // What the search cannot tell from zero is zero, and not a row of wrong digits.
    const reach = 10 * SHORTEST_STEP * distance(position, pointAt(evaluator.positionsAt(nodesOf(evaluator.basis)), 0));
    return {
      value: Math.abs(height) <= blur ? 0 : this.sign * height,
      position: position.map((each) => (Math.abs(each) < reach ? 0 : each)) as Vec3,
    };
  }
}
