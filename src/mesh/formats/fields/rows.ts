import type { Ids } from '../../model/mesh.ts';
import type { Family } from '../assemble/kinds.ts';
import type { LayoutFinder } from './layout.ts';

type TargetElements =
  /** Elements by their ids, in one dimension or in all. */
  | { readonly ids: Ids; readonly d?: number }
  /** All elements of a dimension, or of one family in it, in the file's order. */
  | { readonly ids?: undefined; readonly d: number; readonly family?: Family };

/** What the rows of a field belong to. */
export type FieldTarget =
  /** Vertices: by their ids, or all of them in the file's order. */
  | { readonly on: 'points'; readonly ids?: Ids }
  | (TargetElements & { readonly on: 'cells' })
  /** Row `i` holds the values `starts[i]` to `starts[i + 1]`, of `components` numbers each. */
  | (TargetElements & { readonly on: 'corners'; readonly starts: Uint32Array; readonly layout: LayoutFinder });

/** One step of a field, or some of its rows, as a file lists it. */
export interface FieldRows {
  readonly file: string;
  readonly name: string;
  readonly target: FieldTarget;
  readonly count: number;
  readonly components: number;
  readonly componentNames?: readonly string[];
  readonly data: Float64Array;
  readonly step?: number;
  readonly time?: number;
  /** Set where the only rows that can be left over are those of cells that the reader has said it skipped. */
  readonly mayBeSkipped?: boolean;
}

export interface FieldFile {
  readonly fields: readonly FieldRows[];
  readonly notices: readonly string[];
}

/** Some columns of a table that is `width` numbers wide. */
export function pickColumns(table: Float64Array, width: number, columns: readonly number[]): Float64Array {
  const rows = table.length / width;
  const picked = new Float64Array(rows * columns.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let k = 0; k < columns.length; k++) picked[at++] = table[row * width + columns[k]];
  }
  return picked;
}
