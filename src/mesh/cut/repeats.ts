import { gather } from '../derive/carry.ts';
import { weld } from '../derive/weld.ts';
import type { Vec3 } from '../model/mesh.ts';
import { addScaled, distance, nearestFraction, pointAt, subtract } from '../model/vec3.ts';
import { indexSimplices } from '../spatial/blockIndex.ts';
import { boxesNear, findLeaves } from '../spatial/boxTree.ts';
import { linkEqualTuples } from '../surface/facets.ts';
import { SAME_PLACE } from '../surface/touching.ts';

/** Of segments with two points of their own each, those whose middle lies on a longer one of the same level. */
function coveredSegments(q: Float64Array, levels: Uint32Array): number[] {
  const count = levels.length;
  const vertices = new Uint32Array(2 * count).map((_, end) => end);
  const { blocks, boxes } = indexSimplices({ d: 1, count, vertices }, q);
  const ends = Array.from(levels, (_, i): [Vec3, Vec3] => [pointAt(q, 2 * i), pointAt(q, 2 * i + 1)]);
  const lengths = ends.map(([from, to]) => distance(from, to));
  const along = (i: number, share: number): Vec3 => addScaled(ends[i][0], subtract(ends[i][1], ends[i][0]), share);
  return [...levels.keys()].filter((i) => {
    const [middle, reach] = [along(i, 0.5), 1e-6 * lengths[i]];
    const covers = (j: number): boolean =>
      levels[j] === levels[i] &&
      (lengths[j] - lengths[i] || j - i) > 0 &&
      distance(middle, along(j, nearestFraction(ends[j][0], ends[j][1], middle))) <= reach;
    return findLeaves(boxes, boxesNear(middle, reach)).some((block) =>
      blocks.cell.subarray(blocks.cellStart[block], blocks.cellStart[block + 1]).some(covers),
    );
  });
}

/**
 * An isoline along an edge comes from the triangles on both sides. This marks the copies among those `alongEdges`,
 * by their coordinates: the two sides may not share their vertices, and at a hanging node not even their ends.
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
  for (const i of coveredSegments(
    gather(q, 6, single),
    single.map((segment) => level[segment]),
  ))
    repeated[single[i]] = 1;
  return repeated;
}
