import type { Patch } from '../model/patch.ts';
import { withRoom } from '../spatial/grow.ts';
import { mixPoint, mixValue } from './mix.ts';
import { offsetOf, type SnappedPlane } from './planeSide.ts';

/** Builds what is left of a patch, one simplex at a time. */
class Remainder {
  private nq = 0;
  private count = 0;
  private q: Float64Array;
  private values: Float64Array;
  private vertices: Uint32Array;
  private parent: Uint32Array;
  private edges: Uint8Array;
  private readonly copyOf: Int32Array;
  private readonly patch: Patch;
  private readonly offsets: Float64Array;

  constructor(patch: Patch, offsets: Float64Array) {
    this.patch = patch;
    this.offsets = offsets;
    this.q = new Float64Array(3 * patch.nq);
    this.values = new Float64Array(patch.values ? patch.nq : 0);
    this.vertices = new Uint32Array(patch.vertices.length);
    this.parent = new Uint32Array(patch.count);
    this.edges = new Uint8Array(patch.count);
    this.copyOf = new Int32Array(patch.nq).fill(-1);
  }

  /** A new vertex where the plane meets the edge from below to above, or at a vertex named twice. */
  addVertex(from: number, to: number): number {
    const { offsets, patch } = this;
    const t = from === to ? 0 : offsets[from] / (offsets[from] - offsets[to]);
    this.q = withRoom(this.q, 3 * this.nq + 3);
    mixPoint(patch.q, from, to, t, this.q, this.nq);
    if (patch.values) {
      this.values = withRoom(this.values, this.nq + 1);
      this.values[this.nq] = mixValue(patch.values[from], patch.values[to], t);
    }
    return this.nq++;
  }

  keepVertex(vertex: number): number {
    if (this.copyOf[vertex] < 0) this.copyOf[vertex] = this.addVertex(vertex, vertex);
    return this.copyOf[vertex];
  }

  addSimplex(source: number, corners: ArrayLike<number>, edges: number): void {
    const size = this.patch.d + 1;
    this.vertices = withRoom(this.vertices, size * (this.count + 1));
    this.parent = withRoom(this.parent, this.count + 1);
    this.edges = withRoom(this.edges, this.count + 1);
    for (let k = 0; k < size; k++) this.vertices[size * this.count + k] = corners[k];
    this.parent[this.count] = this.patch.parent[source];
    this.edges[this.count++] = edges;
  }

  finish(): Patch {
    const { nq, count } = this;
    const { d, parentDimension, values } = this.patch;
    return {
      d,
      count,
      nq,
      q: this.q.subarray(0, 3 * nq),
      vertices: this.vertices.subarray(0, (d + 1) * count),
      values: values && this.values.subarray(0, nq),
      parentDimension,
      parent: this.parent.subarray(0, count),
      edges: d === 2 ? this.edges.subarray(0, count) : null,
    };
  }
}

/** A corner of a clipped triangle, and whether the side from it to the next is in the wireframe. */
type Corner = readonly [from: number, to: number, drawn: number];

function clipTriangle(corners: Uint32Array, edges: number, offsets: Float64Array): Corner[] {
  const polygon: Corner[] = [];
  for (let k = 0; k < 3; k++) {
    const [v, next] = [corners[k], corners[(k + 1) % 3]];
    const drawn = (edges >> ((k + 2) % 3)) & 1;
    if (offsets[v] <= 0) polygon.push([v, v, offsets[v] === 0 && offsets[next] > 0 ? 0 : drawn]);
    if (offsets[v] < 0 && offsets[next] > 0) polygon.push([v, next, 0]);
    if (offsets[v] > 0 && offsets[next] < 0) polygon.push([next, v, drawn]);
  }
  return polygon;
}

/** The pieces get vertices of their own, as discontinuous values need. */
function addClipped(patch: Patch, simplex: number, offsets: Float64Array, out: Remainder): void {
  const corners = patch.vertices.subarray((patch.d + 1) * simplex, (patch.d + 1) * (simplex + 1));
  if (patch.d === 1) {
    const below = offsets[corners[0]] < 0 ? corners[0] : corners[1];
    out.addSimplex(simplex, [out.addVertex(below, corners[0]), out.addVertex(below, corners[1])], 0);
    return;
  }
  const polygon = clipTriangle(corners, patch.edges ? patch.edges[simplex] : 7, offsets);
  for (let k = 2; k < polygon.length; k++) {
    const fan = [polygon[0], polygon[k - 1], polygon[k]];
    const edges = fan[1][2] | (k === polygon.length - 1 ? fan[2][2] << 1 : 0) | (k === 2 ? fan[0][2] << 2 : 0);
    const vertices = fan.map(([from, to]) => out.addVertex(from, to));
    out.addSimplex(simplex, vertices, edges);
  }
}

/** The part of a patch below a plane. Simplices that lie in the plane are dropped unless `keepFlush` is set. */
export function clipPatch(patch: Patch, plane: SnappedPlane, keepFlush: boolean): Patch {
  const offsets = new Float64Array(patch.nq);
  for (let v = 0; v < patch.nq; v++) {
    const offset = offsetOf(plane, patch.q, v);
    offsets[v] = Math.abs(offset) > plane.tolerance ? offset : 0;
  }
  const size = patch.d + 1;
  const out = new Remainder(patch, offsets);
  const kept = new Uint32Array(size);
  for (let i = 0; i < patch.count; i++) {
    let hasBelow = false;
    let hasAbove = false;
    for (let at = size * i; at < size * (i + 1); at++) {
      hasBelow ||= offsets[patch.vertices[at]] < 0;
      hasAbove ||= offsets[patch.vertices[at]] > 0;
    }
    if (hasBelow && hasAbove) addClipped(patch, i, offsets, out);
    else if (hasBelow || (keepFlush && !hasAbove)) {
      for (let k = 0; k < size; k++) kept[k] = out.keepVertex(patch.vertices[size * i + k]);
      out.addSimplex(i, kept, patch.edges ? patch.edges[i] : 7);
    }
  }
  return out.finish();
}
