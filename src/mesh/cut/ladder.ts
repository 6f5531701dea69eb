import { allocate } from '../spatial/pool.ts';
import { levelTolerance } from './levels.ts';

/** The finite levels in ascending order, each with the values that count as on it; Infinity closes the lists. */
export interface Ladder {
  readonly index: readonly number[];
  readonly value: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

export function ladderOf(levels: readonly number[], values: Float64Array): Ladder {
  const index = [...levels.keys()].filter((i) => Number.isFinite(levels[i])).sort((i, j) => levels[i] - levels[j]);
  const shifted = (sign: number): Float64Array =>
    Float64Array.from([...index.map((i) => levels[i] + sign * levelTolerance(values, levels[i])), Infinity]);
  return { index, value: shifted(0), low: shifted(-1), high: shifted(1) };
}

/** Per vertex, twice the number of levels below its value, plus one if it is on the next; -1 without data. */
export function bandsOf(values: Float64Array, { low, high }: Ladder): Int32Array {
  const bands = allocate(Int32Array, values.length);
  let rung = 0;
  for (let v = 0; v < values.length; v++) {
    const value = values[v];
    if (Number.isFinite(value)) {
      // Neighbours in the list are mostly neighbours in space, so a walk beats a search.
      while (value > high[rung]) rung++;
      while (rung > 0 && value <= high[rung - 1]) rung--;
      bands[v] = 2 * rung + (value >= low[rung] ? 1 : 0);
    } else bands[v] = -1;
  }
  return bands;
}
