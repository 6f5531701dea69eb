import { magnitude } from '../fields/convert.ts';
import { cornerReader } from '../fields/interpolate.ts';
import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { selectedSimplices } from './selected.ts';

export interface Interval {
  readonly min: number;
  readonly max: number;
}

export interface Histogram {
  /** One more than there are bins. A bin holds its lower edge, and the last its upper edge too. */
  readonly edges: number[];
  readonly counts: number[];
  /** Simplices without a value, and on a logarithmic scale those with none above zero. */
  readonly missing: number;
  /** The smallest and largest value; null where there is none. */
  readonly extremes: Interval | null;
}

export interface HistogramOptions {
  readonly bins?: number;
  /** From the smallest value to the largest by default; values outside are not counted. */
  readonly range?: Interval | null;
  readonly logarithmic?: boolean;
}

/** A simplex's value is the one at its centre; a vector counts by its magnitude. */
function centreValues(mesh: Mesh, d: number, values: Values): (simplex: number) => number {
  if (!mesh.cells[d]) return () => NaN;
  const read = cornerReader(mesh, magnitude(values), d);
  if (values.on === 'cells') return (simplex) => read(simplex, 0, 0);
  return (simplex) => {
    let sum = 0;
    for (let corner = 0; corner <= d; corner++) sum += read(simplex, corner, 0);
    return sum / (d + 1);
  };
}

/** Values that differ by rounding alone get room about them, and so fall in one bin. */
function widened({ min, max }: Interval, bins: number): Interval {
  if (max - min > 1e-10 * Math.max(Math.abs(min), Math.abs(max))) return { min, max };
  const step = (Math.abs(min) || 1) / (5 * bins);
  const before = Math.floor(bins / 2) + 0.5;
  return { min: min - before * step, max: min + (bins - before) * step };
}

export function histogram(mesh: Mesh, selection: Selection, values: Values, options: HistogramOptions = {}): Histogram {
  const bins = Math.min(10_000, Math.max(1, Math.round(options.bins ?? 40) || 1));
  const valueAt = centreValues(mesh, selection.d, values);
  const simplices = selectedSimplices(mesh, selection);
  const floor = options.logarithmic ? 0 : -Infinity;
  let [low, high, missing] = [Infinity, -Infinity, 0];
  for (let i = 0; i < simplices.length; i++) {
    const value = valueAt(simplices[i]);
    if (!(value > floor && value < Infinity)) missing++;
    else [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  const extremes = low <= high ? { min: low, max: high } : null;
  const given = options.range && options.range.min > floor ? options.range : null;
  const { min, max } = widened(given ?? extremes ?? { min: 1, max: 1 }, bins);
  const scale = options.logarithmic ? Math.log : (x: number): number => x;
  const [start, width] = [scale(min), (scale(max) - scale(min)) / bins];
  const inner = (i: number): number => (options.logarithmic ? Math.exp(start + i * width) : start + i * width);
  const edges = [min, ...Array.from({ length: bins - 1 }, (_, i) => inner(i + 1)), max];
  const counts = new Array<number>(bins).fill(0);
  for (let i = 0; i < simplices.length; i++) {
    const value = valueAt(simplices[i]);
    if (!(value >= min && value <= max)) continue;
    let bin = Math.max(0, Math.min(bins - 1, Math.floor((scale(value) - start) / width)));
    // The edges decide, not the rounded quotient, so that brushing a bin finds what it counted.
    if (value < edges[bin]) bin--;
    else if (bin < bins - 1 && value >= edges[bin + 1]) bin++;
    counts[bin]++;
  }
  return { edges, counts, missing, extremes };
}

/** The selected simplices whose value lies in a range, ends included: what brushing a histogram shows. */
export function simplicesInRange(
  mesh: Mesh,
  selection: Selection,
  values: Values,
  { min, max }: Interval,
): Uint32Array {
  const valueAt = centreValues(mesh, selection.d, values);
  return selectedSimplices(mesh, selection, (simplex) => {
    const value = valueAt(simplex);
    return value >= min && value <= max;
  });
}
