import type { Ids } from '../../model/mesh.ts';

// A table may have a row for every point of a file, ghosts included, though the mesh has dropped those.

const counts = new WeakMap<object, number>();

/** `kept` are the mesh's vertex ids, which count the file's points from 0. */
export function noteDroppedPoints(kept: Uint32Array, pointsInFile: number): void {
  counts.set(kept, pointsInFile);
}

/** Undefined where none was dropped. */
export function pointsInFile(vertexIds: Ids): number | undefined {
  return typeof vertexIds === 'number' ? undefined : counts.get(vertexIds);
}
