/** `capped` is in proportion up to a limit, which only a few outstanding vectors pass. */
export type ArrowLengths = 'proportional' | 'capped' | 'equal';

/** Beside the largest vector, one this small is round-off, and must not set the scale. */
const ROUND_OFF = 1e-9;
/** Cutting arrows short is worth it only if the others grow by this much. */
const LEAST_GAIN = 1.5;

/** The magnitude that is drawn at full length. When capped, at most a tenth of the magnitudes are above it. */
export function fullMagnitude(magnitudes: Float64Array, lengths: ArrowLengths): number {
  const largest = magnitudes.reduce((most, each) => Math.max(most, each), 0);
  if (lengths !== 'capped') return largest;
  const sorted = magnitudes.filter((each) => each > ROUND_OFF * largest).sort();
  const quantile = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1];
  const limit = Math.max(2.5 * quantile(0.5), quantile(0.9));
  return largest > LEAST_GAIN * limit ? limit : largest;
}

/** In spacings: an arrow of this length nearly reaches the next. */
export const SHORT_OF_NEXT = 0.9;
const LONGEST_REACH = 1.3;
const TYPICAL_REACH = 0.7;

/** The full length, in spacings. Where most arrows are much shorter, the longest may pass their neighbours a little. */
export function fullReach(magnitudes: Float64Array, full: number): number {
  const median = magnitudes.toSorted()[magnitudes.length >> 1];
  return Math.min(LONGEST_REACH, Math.max(SHORT_OF_NEXT, (TYPICAL_REACH * full) / median));
}
