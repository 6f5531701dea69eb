import { sumOfTallies, Tally } from './tally.ts';

/** A region in cells, such as elements or the triangles of a slice, each of which can be integrated by Gauss rules. */
export interface Cells {
  readonly count: number;
  readonly partCount: number;
  readonly d: number;
  /** The highest order of the elements, from 1, and the most shape functions that a point sums. */
  readonly order: number;
  readonly size: number;
  /** Visits each cell with the `count` points of its rule of `n` to an axis. Their weights add up to about `measure`. */
  visit(
    n: number,
    add: (
      cell: number,
      part: number,
      measure: number,
      count: number,
      weights: Float64Array,
      values: Float64Array,
    ) => void,
  ): void;
}

/** Per cell, its integral and that of the square by the rule before, and how far each had moved from the one before that. */
type Earlier = { readonly sums: Float64Array; readonly moves: Float64Array; isFilled: boolean };

/** From this rule on, a smooth function's error falls far faster than a kink's, so the two can be told apart. */
const FINE_RULE = 8;

/** Stores a sum, and estimates its error. At a kink two rules may agree by luck, but three hardly do. */
function errorOf({ sums, moves, isFilled }: Earlier, at: number, sum: number, n: number): number {
  const [move, before] = [isFilled ? Math.abs(sum - sums[at]) : 0, moves[at]];
  sums[at] = sum;
  moves[at] = move;
  return n > FINE_RULE && move > 1e-4 * before ? 2 * move + before : move;
}

function integrateOnce(cells: Cells, n: number, earlier: Earlier | null): Tally[] {
  const tallies = Array.from({ length: cells.partCount }, () => new Tally());
  cells.visit(n, (cell, part, measure, count, weights, values) => {
    let [whole, withData, integral, absolute, squares] = [0, 0, 0, 0, 0];
    for (let i = 0; i < count; i++) {
      whole += weights[i];
      if (!Number.isFinite(values[i])) continue;
      withData += weights[i];
      integral += weights[i] * values[i];
      absolute += Math.abs(weights[i] * values[i]);
      squares += weights[i] * values[i] * values[i];
    }
    // This makes a constant exact, and an element that is listed the other way round positive.
    const scale = whole === 0 ? 0 : measure / whole;
    const tally = tallies[part];
    tally.measure += measure;
    tally.withData += withData === whole ? measure : scale * withData;
    tally.integral += scale * integral;
    tally.absolute += Math.abs(scale) * absolute;
    tally.squares += scale * squares;
    if (!earlier) return;
    tally.integralError += errorOf(earlier, 2 * cell, scale * integral, n);
    tally.squaresError += errorOf(earlier, 2 * cell + 1, scale * squares, n);
  });
  if (earlier) earlier.isFilled = true;
  return tallies;
}

/** Polynomials up to this degree get the one rule that is exact for their squares. */
const HIGHEST_EXACT_DEGREE = 2;
/** In points: two coarse rules could both miss a narrow feature and agree, and a finer one than the most takes seconds. */
const LEAST_POINTS = 20_000;
const MOST_POINTS = 2e6;
const MOST_TABLE_ENTRIES = 2e6;
const MOST_TO_AN_AXIS = 40;
const CONVERGED = 1e-11;
/** Worse than this, a finer rule is tried however large the mesh, up to the one that a squared error needs. */
const ROUGH = 1e-3;

/**
 * Per part, the sums by ever finer rules, until two agree or the next would take too long. The errors are the
 * differences between the last two, cell by cell.
 */
export function converge(cells: Cells, degree: number): Tally[] {
  const { count, d, order, size } = cells;
  if (d === 0 || degree <= HIGHEST_EXACT_DEGREE) return integrateOnce(cells, d === 0 ? 1 : degree + 1, null);
  const isAffordable = (n: number, points: number): boolean =>
    n <= MOST_TO_AN_AXIS && n ** d * size <= MOST_TABLE_ENTRIES && count * n ** d * Math.max(1, size / 10) <= points;
  let n = order + 1;
  while (n < FINE_RULE && isAffordable(n + 1, LEAST_POINTS)) n++;
  const earlier = { sums: new Float64Array(2 * count), moves: new Float64Array(2 * count), isFilled: false };
  integrateOnce(cells, n++, earlier);
  for (;;) {
    const tallies = integrateOnce(cells, n, earlier);
    const { integralError, absolute, squaresError, squares } = sumOfTallies(tallies);
    const error = Math.max(integralError / absolute, squaresError / squares) || 0;
    const next = [Math.ceil(1.5 * n), n + 1].find((finer) => isAffordable(finer, MOST_POINTS));
    if (error <= CONVERGED || (next === undefined && (error <= ROUGH || n >= order + 3))) return tallies;
    // Two rules that are nearly alike would agree too well on a function with a jump.
    if (next === n + 1 && n >= order + 3) return tallies;
    n = next ?? n + 1;
  }
}
