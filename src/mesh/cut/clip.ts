import { IndexList } from '../model/grow.ts';
import type { Patch } from '../model/patch.ts';
import { allocate, recycle } from '../spatial/pool.ts';
import { consecutive, joinPatches, pickSimplices } from '../surface/patches.ts';
import { mixPoint, mixValue } from './mix.ts';
import { offsetOf, type SnappedPlane } from './planeSide.ts';

/**
 * A corner of a clipped simplex: on the edge from a vertex below to one above, or at a vertex named twice.
 * `drawn` tells whether the side from it to the next corner is in the wireframe.
 */
type Corner = readonly [from: number, to: number, drawn: number];

interface ClippedSimplex {
  readonly corners: readonly Corner[];
  readonly edges: number;
}

function clipSegment({ vertices }: Patch, simplex: number, offsets: Float64Array): ClippedSimplex[] {
  const ends = [vertices[2 * simplex], vertices[2 * simplex + 1]];
  const below = offsets[ends[0]] < 0 ? ends[0] : ends[1];
  return [{ corners: ends.map((end) => [below, end, 0]), edges: 0 }];
}

function clipTriangle({ vertices, edges }: Patch, simplex: number, offsets: Float64Array): ClippedSimplex[] {
  const polygon: Corner[] = [];
  for (let k = 0; k < 3; k++) {
    const v = vertices[3 * simplex + k];
    const next = vertices[3 * simplex + ((k + 1) % 3)];
    const drawn = edges ? (edges[simplex] >> ((k + 2) % 3)) & 1 : 1;
    if (offsets[v] <= 0) polygon.push([v, v, offsets[v] === 0 && offsets[next] > 0 ? 0 : drawn]);
    if (offsets[v] < 0 && offsets[next] > 0) polygon.push([v, next, 0]);
    if (offsets[v] > 0 && offsets[next] < 0) polygon.push([next, v, drawn]);
  }
  const [a, b, c, d] = polygon;
  if (!d) return [{ corners: polygon, edges: b[2] | (c[2] << 1) | (a[2] << 2) }];
  return [
    { corners: [a, b, c], edges: b[2] | (a[2] << 2) },
    { corners: [a, c, d], edges: c[2] | (d[2] << 1) },
  ];
}

/** What lies below the plane of each simplex that it crosses, with vertices of their own. */
function clipCrossed(patch: Patch, crossed: Uint32Array, offsets: Float64Array): Patch {
  const clip = patch.d === 1 ? clipSegment : clipTriangle;
  const nqAtMost = 2 * (patch.d + 1) * crossed.length;
  const q = allocate(Float64Array, 3 * nqAtMost);
  const values = allocate(Float64Array, nqAtMost);
  const parent = new Uint32Array(2 * crossed.length);
  const edges = new Uint8Array(2 * crossed.length);
  let count = 0;
  let nq = 0;
  for (const simplex of crossed) {
    for (const piece of clip(patch, simplex, offsets)) {
      for (const [from, to] of piece.corners) {
        const t = from === to ? 0 : offsets[from] / (offsets[from] - offsets[to]);
        if (patch.values) values[nq] = mixValue(patch.values[from], patch.values[to], t);
        mixPoint(patch.q, from, to, t, q, nq++);
      }
      parent[count] = patch.parent[simplex];
      edges[count++] = piece.edges;
    }
  }
  return {
    ...patch,
    count,
    nq,
    q: q.subarray(0, 3 * nq),
    vertices: consecutive(nq),
    values: patch.values && values.subarray(0, nq),
    parent: parent.subarray(0, count),
    edges: edges.subarray(0, count),
  };
}

const BELOW = 1;
const ABOVE = 2;

/** Keeps what lies below a plane. Simplices that lie in the plane are dropped unless `keepFlush` is set. */
export function clipPatch(patch: Patch, plane: SnappedPlane, keepFlush: boolean): Patch {
  const { d, count, nq, q, vertices } = patch;
  const offsets = allocate(Float64Array, nq);
  const sides = allocate(Uint8Array, nq);
  for (let v = 0; v < nq; v++) {
    const offset = offsetOf(plane, q, v);
    sides[v] = +(offset < -plane.tolerance) * BELOW + +(offset > plane.tolerance) * ABOVE;
    offsets[v] = sides[v] ? offset : 0;
  }
  const whole = allocate(Uint32Array, count);
  const crossed = new IndexList();
  let wholeCount = 0;
  for (let i = 0; i < count; i++) {
    let seen = 0;
    for (let at = (d + 1) * i; at <= (d + 1) * i + d; at++) seen |= sides[vertices[at]];
    if (seen === (BELOW | ABOVE)) crossed.push(i);
    whole[wholeCount] = i;
    wholeCount += +(seen === BELOW) | +(keepFlush && seen === 0);
  }
  const patches = [pickSimplices(patch, whole.subarray(0, wholeCount)), clipCrossed(patch, crossed.toArray(), offsets)];
  recycle([offsets, sides, whole]);
  return joinPatches(patches);
}
