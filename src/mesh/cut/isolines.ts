import type { LevelPatch, Patch } from '../model/patch.ts';
import { IndexList, withRoom } from '../spatial/grow.ts';
import { linkEqualPoints } from '../surface/facets.ts';
import { consecutive } from '../surface/patches.ts';
import { levelTolerance } from './levels.ts';
import { mixPoint } from './mix.ts';

/** The finite levels in ascending order, each with the values that count as on it; Infinity closes the lists. */
interface Ladder {
  readonly index: readonly number[];
  readonly value: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

function ladderOf(levels: readonly number[], values: Float64Array): Ladder {
  const index = [...levels.keys()].filter((i) => Number.isFinite(levels[i])).sort((i, j) => levels[i] - levels[j]);
  const shifted = (sign: number): Float64Array =>
    Float64Array.from([...index.map((i) => levels[i] + sign * levelTolerance(values, levels[i])), Infinity]);
  return { index, value: shifted(0), low: shifted(-1), high: shifted(1) };
}

/** Per vertex, twice the number of levels below its value, plus one if it is on the next; -1 without data. */
function bandsOf(values: Float64Array, { low, high }: Ladder): Int32Array {
  const bands = new Int32Array(values.length);
  let rung = 0;
  for (let v = 0; v < values.length; v++) {
    const value = values[v];
    if (Number.isFinite(value)) {
      while (value > high[rung]) rung++;
      while (rung > 0 && value <= high[rung - 1]) rung--;
      bands[v] = 2 * rung + (value >= low[rung] ? 1 : 0);
    } else bands[v] = -1;
  }
  return bands;
}

class Segments {
  count = 0;
  q = new Float64Array(6 * 1024);
  readonly parent = new IndexList();
  readonly rung = new IndexList();
  /** The segments that run along an edge, which the triangle on its other side gives too. */
  readonly alongEdges = new IndexList();
}

const POINTS = new Float64Array(6);

/** Adds the segment of one level in one triangle, unless the level only touches a corner or covers all three. */
function addSegment(
  patch: Patch,
  values: Float64Array,
  triangle: number,
  ladder: Ladder,
  rung: number,
  out: Segments,
): void {
  const { q, vertices } = patch;
  const level = ladder.value[rung];
  const low = ladder.low[rung];
  const high = ladder.high[rung];
  let points = 0;
  let onLevel = 0;
  for (let k = 0, previous = vertices[3 * triangle + 2]; k < 3; previous = vertices[3 * triangle + k++]) {
    const v = vertices[3 * triangle + k];
    const from = values[v] < values[previous] ? v : previous;
    const to = v + previous - from;
    // Always from below to above, so that the triangle across the edge computes the very same point.
    if (values[from] < low && values[to] > high) {
      mixPoint(q, from, to, (level - values[from]) / (values[to] - values[from]), POINTS, points++);
    }
    if (values[v] >= low && values[v] <= high) {
      if (++onLevel === 3) return;
      mixPoint(q, v, v, 0, POINTS, points++);
    }
  }
  const order = POINTS[0] - POINTS[3] || POINTS[1] - POINTS[4] || POINTS[2] - POINTS[5];
  if (points < 2 || order === 0) return;
  if (onLevel === 2) out.alongEdges.push(out.count);
  out.q = withRoom(out.q, 6 * out.count + 6);
  const swap = order > 0 ? 3 : 0;
  for (let k = 0; k < 3; k++) {
    out.q[6 * out.count + k] = POINTS[swap + k];
    out.q[6 * out.count + 3 + k] = POINTS[3 - swap + k];
  }
  out.parent.push(patch.parent[triangle]);
  out.rung.push(rung);
  out.count++;
}

function trace(patch: Patch, values: Float64Array, ladder: Ladder, out: Segments): void {
  const { count, vertices } = patch;
  const bands = bandsOf(values, ladder);
  for (let i = 0; i < count; i++) {
    const a = bands[vertices[3 * i]];
    const b = bands[vertices[3 * i + 1]];
    const c = bands[vertices[3 * i + 2]];
    if (((a ^ b) | (a ^ c)) === 0 || (a | b | c) < 0) continue;
    const top = Math.max(values[vertices[3 * i]], values[vertices[3 * i + 1]], values[vertices[3 * i + 2]]);
    for (let rung = Math.min(a, b, c) >> 1; ladder.low[rung] <= top; rung++) {
      addSegment(patch, values, i, ladder, rung, out);
    }
  }
}

/** Marks all but one of the segments that run along the same edge, told by coordinates: vertices may be unshared. */
function repeatedSegments({ count, q, alongEdges }: Segments, rungs: Uint32Array): Uint8Array {
  const segments = alongEdges.toArray();
  const keys = new Float64Array(7 * segments.length);
  segments.forEach((segment, i) => {
    keys.set(q.subarray(6 * segment, 6 * segment + 6), 7 * i);
    keys[7 * i + 6] = rungs[segment];
  });
  const next = linkEqualPoints(keys, 7);
  const repeated = new Uint8Array(count);
  segments.forEach((segment, i) => {
    if (!repeated[segment]) for (let j = next[i]; j !== i; j = next[j]) repeated[segments[j]] = 1;
  });
  return repeated;
}

/**
 * The lines on which a patch of triangles takes the levels, as segments that share no vertices. A line along an
 * edge is given once, a region at the level gives its border, and a triangle without data gives nothing.
 */
export function isolines(patch: Patch, levels: readonly number[]): LevelPatch {
  const source = patch.values ?? new Float64Array(0);
  const ladder = ladderOf(levels, source);
  const segments = new Segments();
  if (patch.d === 2 && patch.values) trace(patch, source, ladder, segments);

  const { q } = segments;
  const parent = segments.parent.toArray();
  const level = segments.rung.toArray();
  const repeated = repeatedSegments(segments, level);
  const values = new Float64Array(2 * segments.count);
  let count = 0;
  for (let i = 0; i < segments.count; i++) {
    if (repeated[i]) continue;
    if (count < i) q.copyWithin(6 * count, 6 * i, 6 * i + 6);
    values[2 * count] = values[2 * count + 1] = ladder.value[level[i]];
    parent[count] = parent[i];
    level[count++] = ladder.index[level[i]];
  }
  return {
    d: 1,
    count,
    nq: 2 * count,
    q: q.subarray(0, 6 * count),
    vertices: consecutive(2 * count),
    values: values.subarray(0, 2 * count),
    parentDimension: patch.parentDimension,
    parent: parent.subarray(0, count),
    edges: null,
    levels,
    level: level.subarray(0, count),
  };
}
