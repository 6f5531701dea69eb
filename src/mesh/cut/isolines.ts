import { IndexList } from '../model/grow.ts';
import type { LevelPatch, Patch } from '../model/patch.ts';
import { allocate, enlarged, recycle } from '../spatial/pool.ts';
import { consecutive } from '../surface/patches.ts';
import { bandsOf, type Ladder, ladderOf } from './ladder.ts';
import { mixPoint } from './mix.ts';
import { repeatedSegments } from './repeats.ts';

/** The triangles that have data, and corners in different bands. */
function trianglesMet({ count, vertices }: Patch, bands: Int32Array): Uint32Array {
  const met = allocate(Uint32Array, count + 1);
  let length = 0;
  for (let i = 0; i < count; i++) {
    const a = bands[vertices[3 * i]];
    const b = bands[vertices[3 * i + 1]];
    const c = bands[vertices[3 * i + 2]];
    met[length] = i;
    length += (-((a ^ b) | (a ^ c)) & ~(a | b | c)) >>> 31;
  }
  return met.subarray(0, length);
}

/** Segments with two vertices of their own each. */
class Segments {
  count = 0;
  q: Float64Array = new Float64Array(0);
  parent: Uint32Array = new Uint32Array(0);
  rung: Uint32Array = new Uint32Array(0);
  /** The segments that run along an edge, which the triangle on its other side gives too. */
  readonly alongEdges = new IndexList();

  reserve(more: number): void {
    if (this.count + more <= this.rung.length) return;
    const room = 2 * this.count + more;
    this.q = enlarged(this.q, 6 * room);
    this.parent = enlarged(this.parent, room);
    this.rung = enlarged(this.rung, room);
  }

  /** Keeps the two points written last, unless rounding has made them one. */
  add(parent: number, rung: number, isAlongEdge: boolean): void {
    const { q, count } = this;
    const at = 6 * count;
    if (q[at] === q[at + 3] && q[at + 1] === q[at + 4] && q[at + 2] === q[at + 5]) return;
    if (isAlongEdge) this.alongEdges.push(count);
    this.parent[count] = parent;
    this.rung[count] = rung;
    this.count++;
  }
}

function traceTriangle(
  patch: Patch,
  values: Float64Array,
  triangle: number,
  ladder: Ladder,
  start: number,
  out: Segments,
): void {
  const { q, vertices } = patch;
  let bottom = vertices[3 * triangle];
  let top = vertices[3 * triangle + 1];
  const third = vertices[3 * triangle + 2];
  const sum = bottom + top + third;
  if (values[top] < values[bottom]) {
    bottom = top;
    top = sum - third - bottom;
  }
  if (values[third] < values[bottom]) bottom = third;
  else if (values[third] > values[top]) top = third;
  const middle = sum - bottom - top;

  for (let rung = start; ladder.low[rung] <= values[top]; rung++) {
    const level = ladder.value[rung];
    const hasBelow = values[bottom] < ladder.low[rung];
    const hasAbove = values[top] > ladder.high[rung];
    const isMiddleBelow = values[middle] < ladder.low[rung];
    const isMiddleOn = !isMiddleBelow && values[middle] <= ladder.high[rung];
    // The level only touches a corner, or covers all three.
    if (isMiddleOn ? !hasBelow && !hasAbove : !hasBelow || !hasAbove) continue;
    out.reserve(1);
    // Always from below to above, so that the triangle across an edge computes the very same point.
    cross(q, values, hasAbove ? bottom : top, hasBelow ? top : bottom, level, out.q, 2 * out.count);
    cross(
      q,
      values,
      isMiddleOn || isMiddleBelow ? middle : bottom,
      isMiddleBelow ? top : middle,
      level,
      out.q,
      2 * out.count + 1,
    );
    out.add(patch.parent[triangle], rung, !hasBelow || !hasAbove);
  }
}

/** Writes the point where an edge takes the level; a vertex named twice is that point. */
function cross(
  q: Float64Array,
  values: Float64Array,
  from: number,
  to: number,
  level: number,
  out: Float64Array,
  at: number,
): void {
  mixPoint(q, from, to, from === to ? 0 : (level - values[from]) / (values[to] - values[from]), out, at);
}

function trace(patch: Patch, values: Float64Array, ladder: Ladder, out: Segments): void {
  const { vertices } = patch;
  const bands = bandsOf(values, ladder);
  const met = trianglesMet(patch, bands);
  out.reserve(met.length + 1024);
  for (let k = 0; k < met.length; k++) {
    const i = met[k];
    const lowest = Math.min(bands[vertices[3 * i]], bands[vertices[3 * i + 1]], bands[vertices[3 * i + 2]]);
    traceTriangle(patch, values, i, ladder, lowest >> 1, out);
  }
  recycle([bands, met]);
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

  const { q, parent, rung: level } = segments;
  const repeated = repeatedSegments(q, level, segments.count, segments.alongEdges.toArray());
  const values = allocate(Float64Array, 2 * segments.count);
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
