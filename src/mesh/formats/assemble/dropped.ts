import type { Ids } from '../../model/mesh.ts';

// The VTK reader drops ghost points, but a table of values opened later may still have a row for every point of the
// file. To recognise such a table, the original number of points is remembered here, keyed by the mesh's vertex ids.

const counts = new WeakMap<object, number>();

/** `kept` are the mesh's vertex ids, which count the file's points from 0. */
export function noteDroppedPoints(kept: Uint32Array, pointsInFile: number): void {
  counts.set(kept, pointsInFile);
}

/** The number of points before any were dropped, or undefined if none was. */
export function pointsInFile(vertexIds: Ids): number | undefined {
  return typeof vertexIds === 'number' ? undefined : counts.get(vertexIds);
}
