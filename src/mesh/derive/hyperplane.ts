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

/** Cuts simplices of any dimension by the hyperplane where one coordinate has a value, and gathers the new vertices. */
export class HyperplaneCut {
  readonly coordinates: number[] = [];
  private readonly q: Float64Array;
  private readonly stride: number;
  /** Per old vertex, its signed distance; exactly zero on the hyperplane. */
  private readonly heights: Float64Array;
  private readonly made = new Map<number, number>();

  constructor(q: Float64Array, stride: number, heights: Float64Array) {
    this.q = q;
    this.stride = stride;
    this.heights = heights;
  }

  /** The vertex on the edge from `a` to `b`, or a copy of `a` where they are one. */
  private vertex(a: number, b: number): number {
    const { q, stride, heights, made } = this;
    const key = a * heights.length + b;
    const known = made.get(key);
    if (known !== undefined) return known;
    const t = a === b ? 0 : heights[a] / (heights[a] - heights[b]);
    for (let k = 0; k < stride; k++)
      this.coordinates.push(q[a * stride + k] + t * (q[b * stride + k] - q[a * stride + k]));
    made.set(key, made.size);
    return made.size - 1;
  }

  cut(pieces: Pieces): Pieces {
    const { d, count } = pieces;
    const vertices: number[] = [];
    const parent: number[] = [];
    const facets = new Set<string>();
    const tables = Array.from({ length: d + 1 }, (): number[][][] => []);
    const [below, on, above, edges] = [d + 1, d + 1, d + 1, d * d].map((length) => new Uint32Array(length));
    const sorted = new Uint32Array(d + 1);
    for (let simplex = 0; simplex < count; simplex++) {
      // Taking corners in the order of their numbers makes neighbours split a shared face alike.
      for (let i = 0; i <= d; i++) {
        const vertex = pieces.vertices[simplex * (d + 1) + i];
        let j = i;
        for (; j > 0 && sorted[j - 1] > vertex; j--) sorted[j] = sorted[j - 1];
        sorted[j] = vertex;
      }
      let rows = 0;
      let columns = 0;
      let touching = 0;
      for (const vertex of sorted) {
        if (this.heights[vertex] < 0) below[rows++] = vertex;
        else if (this.heights[vertex] > 0) above[columns++] = vertex;
        else on[touching++] = vertex;
      }
      let paths: number[][] = [[]];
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
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < columns; j++) edges[i * columns + j] = this.vertex(below[i], above[j]);
      for (const path of paths) {
        for (let i = 0; i < touching; i++) vertices.push(on[i]);
        for (let i = 0; i < path.length; i += 2) vertices.push(edges[path[i] * columns + path[i + 1]]);
        parent.push(pieces.parent[simplex]);
      }
    }
    return {
      ...pieces,
      d: d - 1,
      count: parent.length,
      vertices: new Uint32Array(vertices),
      parent: new Uint32Array(parent),
    };
  }
}
