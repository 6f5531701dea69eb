import type { Statistics } from './tally.ts';

/** How many of a value's leading digits are right, given how far off it may be; 0 if not even the first is. */
export function rightDigits(value: number, error: number, most: number): number {
  if (!(error > 0)) return most;
  const last = Math.ceil(Math.log10(2 * error));
  return Math.max(0, Math.min(most, Math.floor(Math.log10(Math.abs(value))) - last + 1));
}

/**
 * One figure with only its right digits, at most `most`, written by `format`. One that has fewer than two comes with
 * its error, or is 0 where it is only what rounding left of a sum that cancels.
 */
export function figureText(
  statistics: Statistics,
  figure: keyof Statistics['error'],
  most: number,
  format: (value: number, digits: number) => string,
): string {
  const { measure, l2, mean } = statistics;
  const value = mean === null && figure !== 'measure' ? NaN : (statistics[figure] ?? NaN);
  const error = statistics.error[figure];
  const digits = rightDigits(value, error, most);
  if (!(digits < 2)) return format(value, digits || 1);
  const size = { measure, integral: l2 * Math.sqrt(measure), l2, mean: l2 / Math.sqrt(measure) }[figure];
  return error <= 1e-9 * size ? '0' : `${format(Math.abs(value) < error ? 0 : value, 2)} ± ${format(error, 1)}`;
}

/** An extreme to print: beside the other one, a value this near zero is rounding. NaN where there is none. */
export function extremeValue({ min, max }: Statistics, end: 'min' | 'max'): number {
  if (!min || !max) return NaN;
  const { value } = end === 'min' ? min : max;
  return Math.abs(value) < 1e-14 * (max.value - min.value) ? 0 : value;
}

/** Isolines in curved elements are chords, which leave about this many digits of their length right. */
export const DIGITS_OF_CHORDS = 3;

/** Components to print: beside the others, one this small is rounding, and becomes 0. */
export function withoutNoise(components: readonly number[]): number[] {
  const noise = 1e-14 * Math.max(...components.filter(Number.isFinite).map(Math.abs));
  return components.map((value) => (Math.abs(value) < noise ? 0 : value));
}

/** Whether more than rounding of the region has no value. */
export function lacksValues({ measure, measureWithData }: Statistics): boolean {
  return measureWithData < measure * (1 - 1e-12);
}
