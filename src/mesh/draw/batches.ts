import { paddedLength, type Shape } from './shape.ts';

/** What a device can draw at once. */
export interface BatchLimits {
  readonly cells: number;
  /** A whole number of texture rows. */
  readonly texels: number;
}

function rowsOf(array: Uint32Array, from: number, to: number): Uint32Array {
  const rows = new Uint32Array(paddedLength(to - from));
  rows.set(array.subarray(4 * from, 4 * to));
  return rows;
}

/** The same simplices in the same order, in shapes that are each within the limits. Folds are not kept in a split. */
export function batchesOf(shape: Shape, limits: BatchLimits): Shape[] {
  const { d, count, relief } = shape;
  const mostCells = Math.min(limits.cells, limits.texels);
  if (count <= mostCells && shape.points.length <= 4 * limits.texels) return [shape];
  const batches: Shape[] = [];
  const numberOf = new Int32Array(shape.points.length / 4).fill(-1);
  const used = new Uint32Array(Math.min(limits.texels, numberOf.length));
  for (let first = 0; first < count; ) {
    let end = first;
    let usedCount = 0;
    for (; end < count && end - first < mostCells && usedCount + d < limits.texels; end++) {
      for (let k = 0; k <= d; k++) {
        const vertex = shape.cells[4 * end + k];
        if (numberOf[vertex] >= 0) continue;
        numberOf[vertex] = usedCount;
        used[usedCount++] = vertex;
      }
    }
    const cells = rowsOf(shape.cells, first, end);
    for (let at = 0; at < 4 * (end - first); at += 4)
      for (let k = 0; k <= d; k++) cells[at + k] = numberOf[cells[at + k]];
    const points = new Float32Array(paddedLength(usedCount));
    for (let point = 0; point < usedCount; point++) {
      for (let k = 0; k < 4; k++) points[4 * point + k] = shape.points[4 * used[point] + k];
      numberOf[used[point]] = -1;
    }
    const ownRelief = relief && { normals: rowsOf(relief.normals, first, end), folds: new Uint32Array() };
    batches.push({ ...shape, count: end - first, points, cells, relief: ownRelief });
    first = end;
  }
  return batches;
}
