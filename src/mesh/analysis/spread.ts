import { cornerReader } from '../fields/interpolate.ts';
import { arraysOf, type Range, type Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';

// What colours need to know of a scalar beyond its range: where its values crowd, whether they are a few whole
// numbers, and which of them are only rounding.

const SAMPLES = 2048;

/** At most `count` indices below `length`. Steps of the golden ratio never fall in with the rows of a grid. */
export function spreadIndices(length: number, count: number): number[] {
  if (length <= count) return Array.from({ length }, (_, index) => index);
  return Array.from({ length: count }, (_, i) => Math.floor(((i * 0.6180339887498949) % 1) * length));
}

/** Of cell data, the values on the highest cells that have any. */
function mainArray(values: Values): Float64Array {
  return arraysOf(values).findLast((data) => data.some(Number.isFinite)) ?? new Float64Array(0);
}

/** Finite values in ascending order: all of them, or an even sample of a large field's. */
export function sortedSample(scalar: Values): Float64Array {
  const data = mainArray(scalar);
  return Float64Array.from(spreadIndices(data.length, SAMPLES), (index) => data[index])
    .filter(Number.isFinite)
    .sort();
}

export const MOST_CATEGORIES = 24;
/** A colour table has an entry for each whole number from the first category to the last. */
const WIDEST_CATEGORIES = 2000;

function isConstantOnMostCells(mesh: Mesh, scalar: Values): boolean {
  const { cells, d } = mesh;
  if (scalar.on === 'cells') return true;
  const read = cornerReader(mesh, scalar, d);
  const simplices = spreadIndices(cells[d].count, SAMPLES);
  const constant = simplices.filter((simplex) =>
    Array.from({ length: d }).every((_, k) => read(simplex, k + 1, 0) === read(simplex, 0, 0)),
  );
  return constant.length > simplices.length / 2;
}

/** The values of a field that is constant on a few regions, such as a material's property. Null for any other field. */
export function regionValues(mesh: Mesh, scalar: Values): number[] | null {
  const found = new Set<number>();
  let last = NaN;
  for (const data of arraysOf(scalar)) {
    for (let i = 0; i < data.length; i++) {
      if (data[i] === last || Number.isNaN(data[i])) continue;
      last = data[i];
      if (found.add(last).size > MOST_CATEGORIES) return null;
    }
  }
  return isConstantOnMostCells(mesh, scalar) ? [...found] : null;
}

/** Region values in ascending order, if they are whole numbers that could name materials or processes. */
export function categoriesAmong(values: readonly number[] | null): number[] | null {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const areFew = sorted.length > 1 && sorted.length <= MOST_CATEGORIES;
  return areFew && sorted.every(Number.isSafeInteger) && sorted[sorted.length - 1] - sorted[0] <= WIDEST_CATEGORIES
    ? sorted
    : null;
}

/** A field whose spread is below this share of its values is constant, but for rounding. */
export const CONSTANT_WITHIN = 1e-14;

/** A value below this share of the largest may be rounding. */
const ROUNDING = 1e-12;
/** It is taken for rounding if all the other values are this many times larger than that share. */
const GAP = 1e3;

/**
 * The range with a `minPositive` that is data. A solver leaves 1e-31 or 1e-94 where it means zero, and a logarithmic
 * scale would span all those decades. Values that run on smoothly down to such sizes, as a Gaussian's do, are kept.
 * So are the values of regions: air conducts 1e-22 times as well as copper.
 */
export function withoutRoundOff(mesh: Mesh, range: Range, scalar: Values): Range {
  const limit = ROUNDING * Math.max(range.max, -range.min);
  if (!(range.minPositive < limit) || regionValues(mesh, scalar)) return range;
  let next = Infinity;
  for (const data of arraysOf(scalar)) {
    for (let i = 0; i < data.length; i++) if (data[i] >= limit && data[i] < next) next = data[i];
  }
  return next > GAP * limit && next !== range.max ? { ...range, minPositive: next } : range;
}

/** Zero for a value that is only rounding in a field of this range, and else the value. */
export function zeroIfRoundOff(value: number, { min, max, minPositive }: Range): number {
  return Math.abs(value) < ROUNDING * (max - min) && value < minPositive ? 0 : value;
}

export function printedEnds(range: Range): [min: number, max: number] {
  return [zeroIfRoundOff(range.min, range), zeroIfRoundOff(range.max, range)];
}
