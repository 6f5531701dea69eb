import type { Basis } from '../elements/basis.ts';

/** Continuous values: `components` numbers per vertex. NaN marks a missing value. */
export interface PointValues {
  readonly on: 'points';
  readonly components: number;
  readonly data: Float64Array;
}

/** Values at nodes of each element's own. Their order may be higher than that of the element's geometry. */
export interface ElementValues {
  /** Per element; null where it has no values, or where those at its simplices' corners tell all. */
  readonly basis: readonly (Basis | null)[];
  /** Per element, the row of its first node in `data`. */
  readonly start: Uint32Array;
  readonly data: Float64Array;
}

/** Discontinuous values: `components` numbers per simplex, or per corner of each simplex. NaN marks a missing value. */
export interface CellValues {
  readonly on: 'cells' | 'corners';
  readonly components: number;
  /** Aligned with `mesh.cells`; null for a dimension without data. */
  readonly byDimension: readonly (Float64Array | null)[];
  /** For corner data that is not linear on each simplex: the values in full, aligned in the same way. */
  readonly byElement?: readonly (ElementValues | null)[];
}

export type Values = PointValues | CellValues;

export interface FieldStep {
  readonly time: number;
  readonly values: Values;
}

/**
 * Data that came with a mesh. It has at least one step, in time order, all of one kind.
 * Symmetric tensors run xx, yy, zz, xy, yz, xz; full ones row by row.
 */
export interface Field {
  readonly name: string;
  /** Set where the format names the components, or the count alone would mislead (a 2D tensor has three or four). */
  readonly componentNames?: readonly string[];
  readonly steps: readonly FieldStep[];
}

/** Finite extremes; `min` exceeds `max` where there is no finite value. */
export interface Range {
  readonly min: number;
  readonly max: number;
  /** The smallest value above zero, for logarithmic scales; Infinity where there is none. */
  readonly minPositive: number;
}

export const EMPTY_RANGE: Range = { min: Infinity, max: -Infinity, minPositive: Infinity };

export function arraysOf(values: Values): Float64Array[] {
  return values.on === 'points' ? [values.data] : values.byDimension.filter((data) => data !== null);
}

/** The range over all components, widened from `start`. */
export function rangeOf(values: Values, start: Range = EMPTY_RANGE): Range {
  let { min, max, minPositive } = start;
  for (const data of arraysOf(values)) {
    for (let i = 0; i < data.length; i++) {
      const value = data[i];
      if (!Number.isFinite(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
      if (value > 0 && value < minPositive) minPositive = value;
    }
  }
  return { min, max, minPositive };
}

export function uniteRanges(a: Range, b: Range): Range {
  return {
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    minPositive: Math.min(a.minPositive, b.minPositive),
  };
}
