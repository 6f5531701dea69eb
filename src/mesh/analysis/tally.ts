import type { Vec3 } from '../model/mesh.ts';

export interface Extreme {
  readonly value: number;
  /** For cell data, the centre of a cell. */
  readonly position: Vec3;
}

/** Of a scalar over a region. Where it has no value, the region counts in `measure` only. */
export interface Statistics {
  readonly measure: number;
  /** How much of `measure` has values. */
  readonly measureWithData: number;
  readonly integral: number;
  /** The square root of the integral of the square. */
  readonly l2: number;
  /** Null, like the extremes, where there is no value. */
  readonly mean: number | null;
  readonly min: Extreme | null;
  readonly max: Extreme | null;
  /** How far each figure may be from the true one, by quadrature, subdivision and rounding. It is an estimate. */
  readonly error: Readonly<Record<'measure' | 'integral' | 'l2' | 'mean', number>>;
}

const SUMS = [
  'measure',
  'withData',
  'integral',
  'absolute',
  'squares',
  'measureError',
  'integralError',
  'squaresError',
] as const;

/** The sums over one part of a region. Those of several parts add up. */
export class Tally {
  measure = 0;
  withData = 0;
  integral = 0;
  /** The integral of the absolute value, beside which the integral's rounding is judged. */
  absolute = 0;
  squares = 0;
  measureError = 0;
  integralError = 0;
  squaresError = 0;
  min: Extreme | null = null;
  max: Extreme | null = null;
}

export function sumOfTallies(tallies: readonly Tally[]): Tally {
  const total = new Tally();
  for (const tally of tallies) {
    for (const key of SUMS) total[key] += tally[key];
    if (tally.min && !(total.min && total.min.value <= tally.min.value)) total.min = tally.min;
    if (tally.max && !(total.max && total.max.value >= tally.max.value)) total.max = tally.max;
  }
  return total;
}

/** What long sums lose, as a share of the sum of their terms' sizes. */
const ROUNDING = 1e-12;

export function statisticsOf(tallies: readonly Tally[]): Statistics {
  const { measure, withData, integral, absolute, squares, min, max, ...errors } = sumOfTallies(tallies);
  const mean = withData > 0 ? integral / withData : null;
  const l2 = Math.sqrt(squares);
  const measureError = errors.measureError + ROUNDING * measure;
  const integralError = errors.integralError + ROUNDING * absolute;
  const error = {
    measure: measureError,
    integral: integralError,
    l2: Math.sqrt(squares + errors.squaresError) - l2 + ROUNDING * l2,
    mean: mean === null ? 0 : (integralError + Math.abs(mean) * measureError) / withData,
  };
  return { measure, measureWithData: withData, integral, l2, mean, min, max, error };
}
