import { gather } from '../../derive/carry.ts';
import { noteDroppedPoints } from '../assemble/dropped.ts';
import type { RawMesh } from '../assemble/rawMesh.ts';

/** Drops the points that only ghost cells use, with their values. The others keep their numbers in the file. */
export function withoutGhostPoints(raw: RawMesh, ghostPoints: Uint32Array): RawMesh {
  if (ghostPoints.length === 0) return raw;
  const isDropped = new Uint8Array(raw.q.length / 3);
  for (const point of ghostPoints) isDropped[point] = 1;
  for (const { nodes, used } of raw.elements) for (let at = 0; at < used; at++) isDropped[nodes[at]] = 0;
  const kept = new Uint32Array(isDropped.length).map((_, point) => point).filter((point) => !isDropped[point]);
  const index = new Uint32Array(isDropped.length);
  for (const [place, point] of kept.entries()) index[point] = place;
  for (const { nodes, used } of raw.elements) for (let at = 0; at < used; at++) nodes[at] = index[nodes[at]];
  const fields = raw.fields.map((rows) =>
    rows.target.on === 'points'
      ? { ...rows, count: kept.length, data: gather(rows.data, rows.components, kept) }
      : rows,
  );
  noteDroppedPoints(kept, isDropped.length);
  return { ...raw, q: gather(raw.q, 3, kept), vertexIds: kept, fields };
}
