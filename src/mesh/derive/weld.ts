/** Buckets are this many tolerances wide, so that few points lie near enough to a wall to look into the next. */
const BUCKET = 64;

/** The diagonal of the box around some vertices of a coordinate array, in its first three coordinates. */
export function extentOf(q: Float64Array, stride: number, vertices: ArrayLike<number>): number {
  const sides = [0, 1, 2].map((axis) => {
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < vertices.length; i++) {
      const x = q[vertices[i] * stride + axis];
      if (x < min) min = x;
      if (x > max) max = x;
    }
    return Math.max(0, max - min);
  });
  return Math.hypot(...sides);
}

/** The vertices that some corners use, in increasing order. */
export function usedVertices(nq: number, cornerLists: readonly Uint32Array[]): Uint32Array {
  const used = new Uint8Array(nq);
  for (const corners of cornerLists) for (let i = 0; i < corners.length; i++) used[corners[i]] = 1;
  const list = new Uint32Array(nq);
  let count = 0;
  for (let vertex = 0; vertex < nq; vertex++) if (used[vertex]) list[count++] = vertex;
  return list.slice(0, count);
}

function hash(i: number, j: number, k: number): number {
  const mixed = Math.imul(Math.imul(Math.imul(i | 0, 0x9e3779b1) ^ j, 0x85ebca6b) ^ k, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/**
 * For each vertex of `q`, an earlier one of `vertices` at the same place, or itself.
 * Places are the same within `precision` times the extent of those vertices.
 */
export function weld(q: Float64Array, stride: number, vertices: Uint32Array, precision = 1e-12): Uint32Array {
  const first = new Uint32Array(q.length / stride).map((_, vertex) => vertex);
  const tolerance = precision * (extentOf(q, stride, vertices) || 1);
  const mask = 2 ** Math.ceil(Math.log2(2 * vertices.length + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const origin = vertices[0] * stride;
  // The odd offset keeps a regular grid's points off the walls.
  const bucket = (vertex: number, axis: number, shift: number): number =>
    Math.floor((q[vertex * stride + axis] - q[origin + axis] + shift) / (BUCKET * tolerance) + 0.437);
  const twinIn = (start: number, vertex: number): number => {
    for (let slot = start & mask; table[slot] >= 0; slot = (slot + 1) & mask) {
      let axis = 0;
      while (axis < stride && Math.abs(q[table[slot] * stride + axis] - q[vertex * stride + axis]) <= tolerance) axis++;
      if (axis === stride) return table[slot];
    }
    return -1;
  };
  for (const vertex of vertices) {
    let twin = -1;
    for (let i = bucket(vertex, 0, -tolerance); i <= bucket(vertex, 0, tolerance); i++) {
      for (let j = bucket(vertex, 1, -tolerance); j <= bucket(vertex, 1, tolerance); j++) {
        for (let k = bucket(vertex, 2, -tolerance); k <= bucket(vertex, 2, tolerance); k++) {
          if (twin < 0) twin = twinIn(hash(i, j, k), vertex);
        }
      }
    }
    if (twin >= 0) first[vertex] = twin;
    else {
      let slot = hash(bucket(vertex, 0, 0), bucket(vertex, 1, 0), bucket(vertex, 2, 0)) & mask;
      while (table[slot] >= 0) slot = (slot + 1) & mask;
      table[slot] = vertex;
    }
  }
  return first;
}
