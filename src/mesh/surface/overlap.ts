import { Evaluator, type Geometry } from '../elements/Evaluator.ts';
import { Inverter } from '../elements/Inverter.ts';
import { depthOf } from '../elements/referenceCell.ts';
import { gatherRows } from '../model/grow.ts';
import { elementOf, type Vec3 } from '../model/mesh.ts';
import { barycentric } from '../spatial/barycentric.ts';
import { boxTree, findLeaves } from '../spatial/boxTree.ts';
import { mortonOrder } from '../spatial/mortonOrder.ts';
import { FACET_CORNERS } from './facets.ts';

// Finds the facets that lie on others without matching them corner for corner, as at hanging nodes.

/** Facets without a twin, of simplices of dimension `d`. */
export interface LoneFacets {
  readonly d: number;
  readonly facets: Uint32Array;
  readonly vertices: Uint32Array;
  readonly outward: Float32Array;
  /** Of each facet's simplex, above it; zero for a flat one. */
  readonly heights: Float32Array;
  /** The widest gap that rounding can explain, as a share of a facet's size. */
  readonly widestGap: number;
}

/** In place of a partner, for a facet that others partly cover. */
export const PARTLY = -2;

/** A box holds the range of three coordinates, then that of the three components of the outward direction. */
const WIDTH = 12;
const LEAF_FACETS = 24;
/** How far a curved face may stray from its flat facets, as a share of their size, and in direction. */
const BULGE = 0.3;
const TURN = 0.5;
/** Only the nearest facets are tried as curved ones, since in a scrambled mesh every facet is a candidate. */
const MOST_CURVED_TRIES = 4;
/** A facet is covered if these points of it are, by its dimension. */
const SAMPLES = [
  [],
  [
    [0.51, 0.49],
    [0.95, 0.05],
    [0.05, 0.95],
  ],
  [
    [0.34, 0.335, 0.325],
    [0.89, 0.06, 0.05],
    [0.05, 0.89, 0.06],
    [0.06, 0.05, 0.89],
  ],
];

/** Whether two boxes overlap in space, and hold opposite directions. */
function faces(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  for (let k = 0; k < 6; k += 2) {
    if (a[i + 6 + k] + b[j + 6 + k] > TURN || a[i + 7 + k] + b[j + 7 + k] < -TURN) return false;
    if (a[i + k] > b[j + k + 1] || a[i + k + 1] < b[j + k]) return false;
  }
  return true;
}

class Coverage {
  private readonly own: Evaluator;
  private readonly other: Evaluator;
  private readonly inverter: Inverter;
  private readonly weights = new Float64Array(4);
  private readonly flat: { d: number; count: number; vertices: Uint32Array };

  constructor(
    private readonly mesh: Geometry,
    private readonly lone: LoneFacets,
  ) {
    [this.own, this.other] = [new Evaluator(mesh, lone.d), new Evaluator(mesh, lone.d)];
    this.inverter = new Inverter(this.other);
    this.flat = { d: lone.d - 1, count: lone.facets.length, vertices: lone.vertices };
  }

  private simplexOf(i: number): number {
    return Math.floor(this.lone.facets[i] / (this.lone.d + 1));
  }

  /** Writes a facet's box, and returns how far off a point may be and still lie on the facet. */
  bound(i: number, box: Float64Array, at: number): number {
    const { d, vertices, outward, heights, widestGap } = this.lone;
    const { q, cells } = this.mesh;
    let [size, far] = [0, 0];
    for (let k = 0; k < 3; k++) {
      let [min, max] = [Infinity, -Infinity];
      for (let corner = d * i; corner < d * (i + 1); corner++) {
        min = Math.min(min, q[3 * vertices[corner] + k]);
        max = Math.max(max, q[3 * vertices[corner] + k]);
      }
      box[at + 2 * k] = min;
      box[at + 2 * k + 1] = max;
      box[at + 6 + 2 * k] = box[at + 7 + 2 * k] = outward[3 * i + k];
      size = Math.max(size, max - min);
      far = Math.max(far, -min, max);
    }
    // Files often hold six digits. The other face of a thin cell must stay out of reach all the same.
    const reach = Math.min(1e-5 * far + 1e-6 * size, widestGap * size, Math.sqrt(widestGap) * heights[i]);
    const margin = cells[d].elementNodes ? BULGE * size : reach;
    for (let k = 0; k < 6; k++) box[at + k] += k % 2 ? margin : -margin;
    return reach;
  }

  private pointOn(i: number, shares: readonly number[]): Vec3 {
    const { d, facets } = this.lone;
    this.weights.fill(0);
    for (let k = 0; k < d; k++) this.weights[FACET_CORNERS[d][d * (facets[i] % (d + 1)) + k]] = shares[k];
    const [x, y, z] = this.own.positionsAt(this.own.pointAt(this.simplexOf(i), this.weights));
    return [x, y, z];
  }

  private liesOnCurved(point: Vec3, j: number, reach: number): boolean {
    const { other, inverter } = this;
    if (other.load(this.simplexOf(j)).isLinear || inverter.solveInside(point) > reach) return false;
    return depthOf(other.basis.cell, inverter.xi) < 1e-3;
  }

  /** The facet that a point lies on, or -1. */
  private facetUnder(point: Vec3, candidates: readonly number[], reach: number): number {
    const gaps = new Float64Array(candidates.length);
    for (const [k, j] of candidates.entries()) {
      gaps[k] = barycentric(this.flat, this.mesh.q, j, point, this.weights);
      if (gaps[k] <= reach) return j;
    }
    for (let left = this.mesh.cells[this.lone.d].elementNodes ? MOST_CURVED_TRIES : 0; left > 0; left--) {
      let nearest = 0;
      for (let k = 1; k < gaps.length; k++) if (gaps[k] < gaps[nearest]) nearest = k;
      if (gaps[nearest] === Infinity) break;
      if (this.liesOnCurved(point, candidates[nearest], reach)) return candidates[nearest];
      gaps[nearest] = Infinity;
    }
    return -1;
  }

  /** A facet that covers facet `i`, if the `candidates` cover all of it; else -1 or `PARTLY`. */
  partnerOf(i: number, candidates: readonly number[], reach: number): number {
    const cells = this.mesh.cells[this.lone.d];
    const others = candidates.filter(
      (j) => elementOf(cells, this.simplexOf(j)) !== elementOf(cells, this.simplexOf(i)),
    );
    if (others.length === 0) return -1;
    const found = SAMPLES[this.lone.d - 1].map((shares) => this.facetUnder(this.pointOn(i, shares), others, reach));
    return found.includes(-1) ? (found.some((j) => j >= 0) ? PARTLY : -1) : found[0];
  }
}

/** Sets `partner` for the facets at the positions `chosen`. */
export function coverByOverlap(mesh: Geometry, lone: LoneFacets, chosen: Uint32Array, partner: Int32Array): void {
  const { d } = lone;
  const flat = { d: d - 1, count: chosen.length, vertices: gatherRows(lone.vertices, d, chosen) };
  const { order, ends } = mortonOrder(flat, mesh.q, LEAF_FACETS);
  const coverage = new Coverage(mesh, lone);
  const boxes = new Float64Array(WIDTH * chosen.length);
  const reaches = Float32Array.from(order, (place, k) => coverage.bound(chosen[place], boxes, WIDTH * k));
  const leaves = new Float64Array(WIDTH * ends.length).map((_, at) => (at % 2 ? -Infinity : Infinity));
  for (let k = 0, leaf = 0; k < chosen.length; k++) {
    if (k === ends[leaf]) leaf++;
    for (let at = 0; at < WIDTH; at += 2) {
      leaves[WIDTH * leaf + at] = Math.min(leaves[WIDTH * leaf + at], boxes[WIDTH * k + at]);
      leaves[WIDTH * leaf + at + 1] = Math.max(leaves[WIDTH * leaf + at + 1], boxes[WIDTH * k + at + 1]);
    }
  }
  const tree = boxTree(leaves, WIDTH);
  ends.forEach((end, leaf) => {
    // On an ordinary boundary no leaf faces another, and the work ends here.
    const near = findLeaves(tree, (box, at) => faces(leaves, WIDTH * leaf, box, at));
    for (let k = ends[leaf - 1] ?? 0; k < end && near.length > 0; k++) {
      const candidates: number[] = [];
      for (const other of near) {
        if (!faces(boxes, WIDTH * k, leaves, WIDTH * other)) continue;
        for (let m = ends[other - 1] ?? 0; m < ends[other]; m++) {
          if (faces(boxes, WIDTH * k, boxes, WIDTH * m)) candidates.push(chosen[order[m]]);
        }
      }
      if (candidates.length > 0)
        partner[chosen[order[k]]] = coverage.partnerOf(chosen[order[k]], candidates, reaches[k]);
    }
  });
}
