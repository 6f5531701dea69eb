import type { Ids } from '../../model/mesh.ts';
import type { Family, Shape } from '../build/shapes.ts';

/** For each node of a shape, the weights of an element's `count` values; null if they cannot be interpreted. */
export type NodeWeights = (shape: Shape, count: number) => readonly (readonly number[])[] | null;

/** What the rows of a field belong to. */
export type Target =
  /** Vertices: by their ids, or all of them in the file's order. */
  | { readonly on: 'points'; readonly ids?: Ids }
  /** Elements of any dimension, by their ids. */
  | { readonly on: 'cells'; readonly ids: Ids }
  /** All elements of a dimension, or of one family in it, in the file's order. */
  | { readonly on: 'cells'; readonly ids?: undefined; readonly d: number; readonly family?: Family }
  /** Elements by their ids. Row `i` holds the values `starts[i]` to `starts[i + 1]`, of `components` numbers each. */
  | { readonly on: 'corners'; readonly ids: Ids; readonly starts: Uint32Array; readonly weights: NodeWeights };

/** One step of a field, or a part of one, as a file lists it. */
export interface FieldRows {
  readonly file: string;
  readonly name: string;
  readonly target: Target;
  readonly count: number;
  readonly components: number;
  readonly componentNames?: readonly string[];
  readonly data: Float64Array;
  readonly step?: number;
  readonly time?: number;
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
