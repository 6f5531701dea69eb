import { zeroIfRoundOff } from '../mesh/analysis/spread.ts';
import { NO_DATA_BIT, type Shape } from '../mesh/draw/shape.ts';
import { remember } from '../mesh/spatial/memo.ts';
import { fractionOf, type Scale } from './colourScale.ts';
import type { Item } from './items.ts';

// Ranges that the user can give a colour scale with one click, and the histogram beside its bar.

export type Ends = readonly [min: number, max: number];

const known = new WeakMap<Shape, Ends>();

/** Of the values that a shape draws. The first exceeds the second if it has none. */
export function endsOfShape(shape: Shape): Ends {
  return remember(known, shape, () => {
    const { d, count, cells, points, valueOffset, valueScale } = shape;
    let [min, max] = [Infinity, -Infinity];
    for (let cell = 0; cell < count; cell++) {
      if (cells[4 * cell + 3] & NO_DATA_BIT) continue;
      for (let corner = 0; corner <= d; corner++) {
        const value = points[4 * cells[4 * cell + corner] + 3];
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    return [valueOffset + valueScale * min, valueOffset + valueScale * max];
  });
}

/** Moves both ends outwards to numbers that are short to read. Null if they are no range. */
function roundedOut([min, max]: Ends, logarithmic: boolean): Ends | null {
  if (!(max - min > 1e-15 * Math.abs(max))) return null;
  // A single-precision value may lie just past the round number that it stands for.
  const round = (end: number, size: number, outwards: (x: number) => number, slack: number): number => {
    const step = 10 ** (Math.floor(Math.log10(size)) - 2);
    return Number((outwards(end / step + slack) * step).toPrecision(15)) || 0;
  };
  return [
    round(min, logarithmic && min > 0 ? Math.min(min, max - min) : max - min, Math.floor, 1e-3),
    round(max, max - min, Math.ceil, -1e-3),
  ];
}

/** The range of what is drawn in a scale's colours. A solid that has turned to glass is not. */
export function shownEnds(items: readonly Item[], { field, fieldRange, logarithmic }: Scale): Ends | null {
  const ends = items.flatMap(({ scale, shape }) =>
    scale?.field === field ? [endsOfShape(shape).map((end) => zeroIfRoundOff(end, fieldRange))] : [],
  );
  return roundedOut([Math.min(...ends.map(([min]) => min)), Math.max(...ends.map(([, max]) => max))], logarithmic);
}

const OUTLIERS = 0.02;

/** The range without the lowest and the highest 2 % of the values. `sample` is in ascending order. */
export function robustEnds(sample: Float64Array, { fieldRange, logarithmic }: Scale): Ends | null {
  const values = sample.map((value) => zeroIfRoundOff(value, fieldRange)).filter((value) => value > 0 || !logarithmic);
  const skipped = Math.floor(OUTLIERS * values.length);
  return roundedOut([values[skipped], values[values.length - 1 - skipped]], logarithmic);
}

/** How many of the values fall in each of so many equal intervals of the bar, lowest first. Those beyond it are left out. */
export function countsAlongBar(sample: Float64Array, scale: Scale, bins: number): number[] {
  const counts = new Array<number>(bins).fill(0);
  for (const value of sample) {
    const fraction = fractionOf(scale, value);
    if (fraction >= 0 && fraction <= 1) counts[Math.min(bins - 1, Math.floor(fraction * bins))]++;
  }
  return counts;
}

const BINS = { fewest: 6, most: 40 };

/** The vertices of a regular mesh have few distinct values, and narrow bins would look like a comb. So bins widen until its teeth merge. */
export function barHistogram(sample: Float64Array, scale: Scale): number[] {
  for (let bins = Math.min(BINS.most, 4 + Math.round(Math.sqrt(new Set(sample).size))); ; bins--) {
    const counts = countsAlongBar(sample, scale, bins);
    const teeth = counts.filter((count, bin) => count === 0 && counts[bin - 1] > 0 && counts[bin + 1] > 0);
    if (teeth.length < 2 || bins <= BINS.fewest) return counts;
  }
}

/** The value at a place on the bar, which may be beyond its ends. The inverse of `fractionOf`. */
export function valueAt({ min, max, logarithmic }: Scale, fraction: number): number {
  return logarithmic ? min * (max / min) ** fraction : min + (max - min) * fraction;
}

/** The ends after one of them was dragged to a place on the bar as it was. The other stays, or mirrors it about zero. */
export function draggedEnds(scale: Scale, end: 'min' | 'max', fraction: number): Ends | null {
  const { min, max, symmetric, logarithmic } = scale;
  const other = symmetric && !logarithmic ? 0.5 : Number(end === 'min');
  const value = valueAt(scale, end === 'max' ? Math.max(other + 0.005, fraction) : Math.min(other - 0.005, fraction));
  const moved = roundedOut(
    other === 0.5 ? [-Math.abs(value), Math.abs(value)] : end === 'max' ? [min, value] : [value, max],
    logarithmic,
  );
  return !moved || other === 0.5 ? moved : end === 'max' ? [min, moved[1]] : [moved[0], max];
}
