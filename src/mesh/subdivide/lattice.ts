import type { Basis } from '../elements/basis.ts';
import type { Evaluator } from '../elements/Evaluator.ts';
import { ReferencePoints } from '../elements/ReferencePoints.ts';
import { sidesAt } from '../elements/referenceCell.ts';

// A curved element is drawn by cutting each of its simplices into small ones, `n` to an edge, in the reference cell.
// A face is cut alike whichever simplex holds it, so neighbours conform.

/** Freudenthal's subdivision of a simplex into nᵈ small ones with the same orientation. */
export interface Lattice {
  /** Per point, its weights in the simplex, times `n`. */
  readonly points: readonly (readonly number[])[];
  readonly vertices: Uint32Array;
  /** Per edge of each small triangle, the edge of the large one that it lies on, or -1. Edge `i` is opposite corner `i`. */
  readonly sides: Int8Array;
}

const AXIS_ORDERS = [
  [[]],
  [[0]],
  [
    [0, 1],
    [1, 0],
  ],
  [
    [0, 1, 2],
    [0, 2, 1],
    [1, 2, 0],
    [1, 0, 2],
    [2, 0, 1],
    [2, 1, 0],
  ],
];

function build(d: number, n: number): Lattice {
  // The simplex is the region of a cube's grid where the coordinates do not rise.
  let steps: number[][] = [[]];
  for (let axis = 0; axis < d; axis++) {
    steps = steps.flatMap((point) => Array.from({ length: (point.at(-1) ?? n) + 1 }, (_, step) => [...point, step]));
  }
  const keyOf = (point: readonly number[]): number => point.reduce((key, step) => key * (n + 2) + step, 0);
  const indexOf = new Map(steps.map((point, index) => [keyOf(point), index]));
  const simplices = steps.flatMap((origin) =>
    AXIS_ORDERS[d].flatMap((order: readonly number[], turn) => {
      const path = order.reduce(
        (points, axis) => points.concat([points[points.length - 1].with(axis, origin[axis] + 1)]),
        [origin],
      );
      const corners = path.map((point) => indexOf.get(keyOf(point)) ?? -1);
      return corners.includes(-1) ? [] : [turn % 2 ? [corners[1], corners[0], ...corners.slice(2)] : corners];
    }),
  );
  const points = steps.map((point) => [n, ...point].map((step, k) => step - (point[k] ?? 0)));
  const sides = (d === 2 ? simplices : []).flatMap((corners) =>
    corners.map((_, i) => [0, 1, 2].findIndex((k) => corners.every((corner, j) => j === i || points[corner][k] === 0))),
  );
  return { points, vertices: Uint32Array.from(simplices.flat()), sides: Int8Array.from(sides) };
}

const lattices = new Map<number, Lattice>();

export function latticeOf(d: number, n: number): Lattice {
  const lattice = lattices.get(4 * n + d) ?? build(d, n);
  lattices.set(4 * n + d, lattice);
  return lattice;
}

/** A lattice in a reference cell. */
export interface PlacedLattice {
  readonly points: ReferencePoints;
  /** Per point, a bit for each side of the cell that it lies on. */
  readonly sides: Uint8Array;
}

/** The tables of shape functions that are kept from one picture to the next, in numbers. */
const MOST_KEPT = 8e6;
const placed = new Map<Basis, Map<number, PlacedLattice>>();
let kept = 0;

/** The lattice on some corners of the loaded simplex: all of them, or those of a face or an edge. */
export function placeLattice(evaluator: Evaluator, corners: readonly number[], n: number): PlacedLattice {
  const { basis, simplex, d } = evaluator;
  const nodes = corners.map((corner) => evaluator.nodeAt(simplex, corner));
  const key = nodes.reduce((sum, node) => 16 * sum + node, n) * 8 + nodes.length;
  const known = placed.get(basis)?.get(key);
  if (known) return known;
  const lattice = latticeOf(corners.length - 1, n);
  const points = new ReferencePoints(d, lattice.points.length);
  lattice.points.forEach((weights, i) => {
    for (let axis = 0; axis < d; axis++) {
      points.xi[i * d + axis] = nodes.reduce((sum, node, k) => sum + weights[k] * basis.nodes[node][axis], 0) / n;
    }
  });
  kept += points.count * basis.size;
  if (kept > MOST_KEPT) {
    placed.clear();
    kept = points.count * basis.size;
  }
  const made = { points, sides: Uint8Array.from(lattice.points, (_, i) => sidesAt(basis.cell, points.xi, i * d)) };
  placed.set(basis, (placed.get(basis) ?? new Map<number, PlacedLattice>()).set(key, made));
  return made;
}
