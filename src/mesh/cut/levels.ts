import { CONSTANT_WITHIN, spreadIndices } from '../analysis/spread.ts';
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

/** Round numbers that divide a decade into nearly equal ratios. */
const WITHIN_A_DECADE = [
  [1, 2, 5],
  [1, 1.5, 2, 3, 5, 7],
  [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
];

/**
 * About `count` round levels strictly inside a range: the multiples of 1, 2, 2.5 or 5 times a power of ten. On a
 * logarithmic scale they are powers of ten, and round numbers between those.
 */
export function roundLevels(min: number, max: number, count: number, logarithmic = false): number[] {
  if (!(min < max) || count === 0) return [];
  const nearestCount = (choices: number[][]): number[] =>
    choices.reduce((best, each) =>
      each.length > 0 && (best.length === 0 || Math.abs(each.length - count) < Math.abs(best.length - count))
        ? each
        : best,
    );
  const inside = (from: number, to: number, step: number): number[] => {
    const [first, last] = [Math.floor(from / step + 1e-9) + 1, Math.ceil(to / step - 1e-9) - 1];
    return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) =>
      Number(((first + i) * step).toPrecision(15)),
    );
  };
  if (logarithmic && max / min >= 3) {
    const [from, to] = [min, max].map(Math.log10);
    const powers = (factors: number[], step: number): number[] =>
      inside(from - 1, to + 1, step)
        .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
        .filter((level) => level > min && level < max);
    return nearestCount([
      ...[20, 10, 5, 2, 1].map((step) => powers([1], step)),
      ...WITHIN_A_DECADE.map((factors) => powers(factors, 1)),
    ]);
  }
  const power = Math.floor(Math.log10((max - min) / (count + 1)));
  const levels = nearestCount([10, 5, 2, 1, 2.5].map((factor) => inside(min, max, Number(`${factor}e${power}`))));
  return [...new Set(levels)].filter((level) => level > min && level < max);
}

const SAMPLES = 256;
const WIDEST_RIPPLE = 1e-11;
const noises = new WeakMap<Float64Array, number | null>();

/**
 * The rounding error to expect in a field, from the size of its typical values, so that an outlier does not count.
 * Zero if its values run on smoothly below that size, as a Gaussian's tail does: those are data.
 */
function noiseOf(data: Float64Array): number {
  const sizes = Float64Array.from(spreadIndices(data.length, SAMPLES), (index) => Math.abs(data[index]))
    .filter((size) => size > 0 && size < Infinity)
    .sort();
  const noise = 8 * ROUNDING * (sizes[Math.floor(0.75 * sizes.length)] ?? 0);
  return sizes.some((size) => size > noise && size < 1e5 * noise) ? 0 : noise;
}

/** Whether all of a field lies just beyond rounding about one value. The colours then show that, and so must its levels. */
function isAllRipple(data: Float64Array): boolean {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < data.length; i++) {
    if (data[i] < min) min = data[i];
    if (data[i] > max) max = data[i];
    if (max - min > WIDEST_RIPPLE * Math.abs(max)) return false;
  }
  return max - min > CONSTANT_WITHIN * Math.abs(max);
}

/** How near to a level a value of the field counts as on it: sin(πx) is zero at x = 1, and 0.1 + 0.2 is 0.3. */
export function levelTolerance(data: Float64Array, level: number): number {
  const noise = remember(noises, data, () => (isAllRipple(data) ? null : noiseOf(data)));
  if (noise === null) return 0;
  const size = Math.abs(level);
  return level === 0 ? noise : Math.max(ROUNDING * size, Math.min(noise, 1e-9 * size));
}
