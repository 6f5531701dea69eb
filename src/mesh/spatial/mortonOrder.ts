import { IndexList } from '../model/grow.ts';
import type { Connectivity } from '../surface/facets.ts';

const STEPS = 1024;

/** Each 10-bit number with two zeros between its bits. */
const SPREAD = Uint32Array.from({ length: STEPS }, (_, n) => {
  let spread = 0;
  for (let bit = 0; bit < 10; bit++) spread |= ((n >> bit) & 1) << (3 * bit);
  return spread;
});

interface Sorting {
  readonly cells: Connectivity;
  readonly q: Float64Array;
  readonly order: Uint32Array;
  readonly keys: Uint32Array;
}

/** A cube around some points: its lowest corner and its side. */
type Cube = readonly [x: number, y: number, z: number, side: number];

function cubeAround(count: number, coordinate: (item: number, axis: number) => number): Cube {
  const low = [Infinity, Infinity, Infinity];
  let side = 0;
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let item = 0; item < count; item++) {
      const x = coordinate(item, axis);
      if (x < min) min = x;
      if (x > max) max = x;
    }
    low[axis] = min;
    side = Math.max(side, max - min);
  }
  return [low[0], low[1], low[2], side];
}

function centreOf({ cells: { d, vertices }, q }: Sorting, cell: number, axis: number): number {
  let sum = 0;
  for (let at = (d + 1) * cell; at <= (d + 1) * cell + d; at++) sum += q[3 * vertices[at] + axis];
  return sum / (d + 1);
}

/** Gives each cell of a stretch the Morton code of its centre in the cube. */
function assignKeys({ cells, q, order, keys }: Sorting, start: number, end: number, cube: Cube): void {
  const { vertices } = cells;
  const corners = cells.d + 1;
  const [x0, y0, z0, side] = cube;
  const scale = (STEPS - 0.5) / side / corners;
  for (let i = start; i < end; i++) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = corners * order[i], last = at + corners; at < last; at++) {
      const v = 3 * vertices[at];
      x += q[v] - x0;
      y += q[v + 1] - y0;
      z += q[v + 2] - z0;
    }
    keys[i] =
      SPREAD[(x * scale) & (STEPS - 1)] |
      (SPREAD[(y * scale) & (STEPS - 1)] << 1) |
      (SPREAD[(z * scale) & (STEPS - 1)] << 2);
  }
}

/** Moves the cells whose key lacks the bit to the front, without a branch to mispredict; returns where they end. */
function partition({ order, keys }: Sorting, start: number, end: number, bit: number): number {
  let middle = start;
  for (let i = start; i < end; i++) {
    const key = keys[i];
    const cell = order[i];
    keys[i] = keys[middle];
    order[i] = order[middle];
    keys[middle] = key;
    order[middle] = cell;
    middle += (~key >>> bit) & 1;
  }
  return middle;
}

/**
 * Orders cells along a Morton curve by halving space until at most `most` are left in a box.
 * `ends` tells where each box's cells end in `order`.
 */
export function mortonOrder(cells: Connectivity, q: Float64Array, most: number): Record<'order' | 'ends', Uint32Array> {
  const order = new Uint32Array(cells.count);
  for (let i = 0; i < order.length; i++) order[i] = i;
  const sorting: Sorting = { cells, q, order, keys: new Uint32Array(cells.count) };
  const ends = new IndexList();

  function split(start: number, end: number, bit: number, keyedCount: number): void {
    if (end - start <= most) {
      if (end > start) ends.push(end);
    } else if (bit >= 0) {
      const middle = partition(sorting, start, end, bit);
      split(start, middle, bit - 1, keyedCount);
      split(middle, end, bit - 1, keyedCount);
    } else if (end - start < keyedCount) {
      // The keys are used up, as in a strongly graded mesh: start again in a tighter cube.
      const cube = cubeAround(end - start, (i, axis) => centreOf(sorting, order[start + i], axis));
      assignKeys(sorting, start, end, cube);
      split(start, end, 29, end - start);
    } else {
      for (let at = start; at < end; at += most) ends.push(Math.min(at + most, end));
    }
  }

  const whole = cubeAround(q.length / 3, (vertex, axis) => q[3 * vertex + axis]);
  assignKeys(sorting, 0, cells.count, whole);
  split(0, cells.count, 29, Infinity);
  return { order, ends: ends.toArray() };
}
