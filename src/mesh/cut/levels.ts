import { remember } from '../spatial/memo.ts';

const ROUNDING = 4 * Number.EPSILON;

/** `count` levels that divide a range evenly, its ends left out; none if the range is empty or one value. */
export function evenLevels({ min, max }: { readonly min: number; readonly max: number }, count: number): number[] {
  if (!(min < max)) return [];
  return Array.from({ length: count }, (_, i) => {
    const level = min + ((i + 1) * (max - min)) / (count + 1);
    return Math.abs(level) < ROUNDING * (max - min) ? 0 : level;
  });
}

const SAMPLES = 256;
const noises = new WeakMap<Float64Array, number>();

/**
 * The rounding error to expect in a field, from the size of its typical values, so that an outlier does not count.
 * Zero if its values run on smoothly below that size, as a Gaussian's tail does: those are data.
 */
function noiseOf(data: Float64Array): number {
  const count = Math.min(SAMPLES, data.length);
  // Steps of the golden ratio never fall in with the rows of a grid.
  const pick = (i: number): number => (count < SAMPLES ? i : Math.floor(((i * 0.6180339887498949) % 1) * data.length));
  const sizes = Float64Array.from({ length: count }, (_, i) => Math.abs(data[pick(i)]))
    .filter((size) => size > 0 && size < Infinity)
    .sort();
  const noise = 8 * ROUNDING * (sizes[Math.floor(0.75 * sizes.length)] ?? 0);
  return sizes.some((size) => size > noise && size < 1e5 * noise) ? 0 : noise;
}

/** How near to a level a value of the field counts as on it: sin(πx) is zero at x = 1, and 0.1 + 0.2 is 0.3. */
export function levelTolerance(data: Float64Array, level: number): number {
  const noise = remember(noises, data, () => noiseOf(data));
  const size = Math.abs(level);
  return level === 0 ? noise : Math.max(ROUNDING * size, Math.min(noise, 1e-9 * size));
}
