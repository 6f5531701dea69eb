import { IndexList, withRoom } from '../model/grow.ts';
import type { Pieces } from './carry.ts';
import { subsets } from './subsets.ts';

/**
 * The section of a simplex with `rows` corners below a hyperplane and `columns` above is a product of two simplices.
 * Each staircase through the grid of cut edges is one simplex of it: row, column, row, column…
 */
function staircases(rows: number, columns: number): number[][] {
  return subsets(rows + columns - 2, rows - 1).map((downs) => {
    const path = [0, 0];
    for (let step = 0; step < rows + columns - 2; step++) {
      const down = Number(downs.includes(step));
      path.push(path[2 * step] + down, path[2 * step + 1] + 1 - down);
    }
    return path;
  });
}

const ONLY_THE_FACET: number[][] = [[]];

/** Cuts simplices of any dimension by a hyperplane. The new vertices are shared by everything that it cuts. */
export class HyperplaneCut {
  /** Per old vertex, its signed distance; exactly zero on the hyperplane. */
  private readonly heights: Float64Array;
  /** Per new vertex, the two ends of its edge, then the previous new vertex with the same first end, or −1. */
  private made = new Uint32Array(3 * 1024);
  private count = 0;
  /** Per old vertex, the latest new vertex whose edge starts there. */
  private readonly latest: Int32Array;

  constructor(heights: Float64Array) {
    this.heights = heights;
    this.latest = new Int32Array(heights.length).fill(-1);
  }

  /** The vertex on the edge from `a` to `b`, or a copy of `a` where they are one. */
  private vertex(a: number, b: number): number {
    for (let known = this.latest[a]; known >= 0; known = this.made[3 * known + 2] | 0) {
      if (this.made[3 * known + 1] === b) return known;
    }
    this.made = withRoom(this.made, 3 * this.count + 3);
    this.made[3 * this.count] = a;
    this.made[3 * this.count + 1] = b;
    this.made[3 * this.count + 2] = this.latest[a];
    this.latest[a] = this.count;
    return this.count++;
  }

  /** The new vertices' coordinates, from the old ones'. */
  coordinates(q: Float64Array, stride: number): Float64Array {
    const { heights, made } = this;
    const out = new Float64Array(this.count * stride);
    for (let vertex = 0; vertex < this.count; vertex++) {
      const a = made[3 * vertex];
      const b = made[3 * vertex + 1];
      const t = a === b ? 0 : heights[a] / (heights[a] - heights[b]);
      for (let k = 0; k < stride; k++)
        out[vertex * stride + k] = q[a * stride + k] + t * (q[b * stride + k] - q[a * stride + k]);
    }
    return out;
  }

  cut(pieces: Pieces): Pieces {
    const { d, count, vertices: corners } = pieces;
    const { heights } = this;
    const vertices = new IndexList();
    const parent = new IndexList();
    const facets = new Set<string>();
    const tables = Array.from({ length: d + 1 }, (): number[][][] => []);
    const [sorted, below, on, above] = [0, 1, 2, 3].map(() => new Uint32Array(d + 1));
    const edges = new Uint32Array(d * d);
    for (let simplex = 0; simplex < count; simplex++) {
      // Taking corners in the order of their numbers makes neighbours split a shared face alike.
      for (let i = 0; i <= d; i++) {
        const vertex = corners[simplex * (d + 1) + i];
        let j = i;
        for (; j > 0 && sorted[j - 1] > vertex; j--) sorted[j] = sorted[j - 1];
        sorted[j] = vertex;
      }
      let rows = 0;
      let columns = 0;
      let touching = 0;
      for (let i = 0; i <= d; i++) {
        if (heights[sorted[i]] < 0) below[rows++] = sorted[i];
        else if (heights[sorted[i]] > 0) above[columns++] = sorted[i];
        else on[touching++] = sorted[i];
      }
      let paths = ONLY_THE_FACET;
      if (rows > 0 && columns > 0) {
        tables[rows][columns] ??= staircases(rows, columns);
        paths = tables[rows][columns];
      } else {
        // A facet in the hyperplane counts once, whichever of its sides exist.
        const key = touching === d ? on.subarray(0, d).join() : null;
        if (key === null || facets.has(key)) continue;
        facets.add(key);
      }
      for (let i = 0; i < touching; i++) on[i] = this.vertex(on[i], on[i]);
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < columns; j++) edges[i * columns + j] = this.vertex(below[i], above[j]);
      }
      for (const path of paths) {
        for (let i = 0; i < touching; i++) vertices.push(on[i]);
        for (let i = 0; i < path.length; i += 2) vertices.push(edges[path[i] * columns + path[i + 1]]);
        parent.push(pieces.parent[simplex]);
      }
    }
    return { ...pieces, d: d - 1, count: parent.length, vertices: vertices.toArray(), parent: parent.toArray() };
  }
}
