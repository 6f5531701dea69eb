import { gather } from '../derive/carry.ts';
import { weld } from '../derive/weld.ts';
import type { Vec3 } from '../model/mesh.ts';
import { addScaled, distance, nearestFraction, pointAt, subtract } from '../model/vec3.ts';
import { indexSimplices } from '../spatial/blockIndex.ts';
import { boxesNear, findLeaves } from '../spatial/boxTree.ts';
import { linkEqualTuples } from '../surface/facets.ts';
import { SAME_PLACE } from '../surface/touching.ts';

const OVERLAP = 1e-6;

/**
 * For each segment, the coordinates of what is left once longer segments of the same level are taken away, or null if
 * nothing is. A longer segment cannot lie strictly inside a shorter one, so what is left is in one piece.
 */
function uncoveredSegments(q: Float64Array, levels: Uint32Array): (number[] | null)[] {
  const count = levels.length;
  const vertices = new Uint32Array(2 * count).map((_, end) => end);
  const { blocks, boxes } = indexSimplices({ d: 1, count, vertices }, q);
  const ends = Array.from(levels, (_, i): [Vec3, Vec3] => [pointAt(q, 2 * i), pointAt(q, 2 * i + 1)]);
  const lengths = ends.map(([from, to]) => distance(from, to));
  const along = (i: number, share: number): Vec3 => addScaled(ends[i][0], subtract(ends[i][1], ends[i][0]), share);
  const shareOf = (i: number, point: Vec3): number => nearestFraction(ends[i][0], ends[i][1], point);
  return ends.map((own, i) => {
    const reach = OVERLAP * lengths[i];
    let [start, end] = [0, 1];
    for (const block of own.flatMap((point) => Array.from(findLeaves(boxes, boxesNear(point, reach))))) {
      for (const j of blocks.cell.subarray(blocks.cellStart[block], blocks.cellStart[block + 1])) {
        if (levels[j] !== levels[i] || (lengths[j] - lengths[i] || j - i) <= 0) continue;
        const shares = ends[j].map((point) => shareOf(i, point)).sort((a, b) => a - b);
        const isOnOther = (share: number): boolean =>
          distance(along(i, share), along(j, shareOf(j, along(i, share)))) <= reach;
        if (shares[1] - shares[0] <= OVERLAP || !shares.every(isOnOther)) continue;
        if (shares[0] <= OVERLAP) start = Math.max(start, shares[1]);
        else end = Math.min(end, shares[0]);
      }
    }
    if (end - start <= OVERLAP) return null;
    return [...along(i, start), ...(end === 1 ? own[1] : along(i, end))];
  });
}

/**
 * An isoline along an edge comes from the triangles on both sides. This marks the copies among those `alongEdges`,
 * by their coordinates: the two sides may not share their vertices, and at a hanging node not even their ends.
 * A segment that is only partly a copy is shortened in `q`.
 */
export function repeatedSegments(
  q: Float64Array,
  level: Uint32Array,
  count: number,
  alongEdges: Uint32Array,
): Uint8Array {
  const repeated = new Uint8Array(count);
  if (alongEdges.length < 2) return repeated;
  const points = gather(q, 6, alongEdges);
  const place = weld(
    points,
    3,
    new Uint32Array(2 * alongEdges.length).map((_, end) => end),
    SAME_PLACE,
  );
  const keys = new Uint32Array(3 * alongEdges.length);
  alongEdges.forEach((segment, i) => {
    keys.set(
      [Math.min(place[2 * i], place[2 * i + 1]), Math.max(place[2 * i], place[2 * i + 1]), level[segment]],
      3 * i,
    );
  });
  const next = linkEqualTuples(keys, 3);
  alongEdges.forEach((segment, i) => {
    if (!repeated[segment]) for (let j = next[i]; j !== i; j = next[j]) repeated[alongEdges[j]] = 1;
  });
  const single = alongEdges.filter((_, i) => next[i] === i);
  const levels = single.map((segment) => level[segment]);
  uncoveredSegments(gather(q, 6, single), levels).forEach((ends, i) => {
    if (ends) q.set(ends, 6 * single[i]);
    else repeated[single[i]] = 1;
  });
  return repeated;
}
