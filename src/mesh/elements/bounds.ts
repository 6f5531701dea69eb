import { Tangents } from '../fields/basis.ts';
import { remember } from '../spatial/memo.ts';
import type { Basis } from './basis.ts';
import type { Element } from './Element.ts';
import { gridPoints } from './grid.ts';
import { CUBE, SQUARE, SQUARE_PYRAMID } from './referenceCell.ts';

// How far an element strays from a straight one, judged from its nodes alone.

interface Straight {
  /** `d + 1` corners that span the cell, and each node's weights in them. */
  readonly corners: readonly number[];
  readonly weights: Float64Array;
  /** The most that the shape functions can magnify values at the nodes (Lebesgue's constant), with room to spare. */
  readonly magnification: number;
}

const straights = new WeakMap<Basis, Straight>();

function straightOf(basis: Basis): Straight {
  return remember(straights, basis, () => {
    const { cell, nodes, order } = basis;
    const { d } = cell;
    const corners = ([SQUARE, CUBE, SQUARE_PYRAMID].includes(cell) ? [0, 1, 3, 4] : [0, 1, 2, 3]).slice(0, d + 1);
    const from = (node: readonly number[]): number[] => node.map((x, axis) => x - nodes[0][axis]);
    const frame = new Tangents(d, d);
    frame.span(Float64Array.from(corners.slice(1).flatMap((corner) => from(nodes[corner]))), 0);
    const weights = nodes.flatMap((node) =>
      corners.map((_, k) => from(node).reduce((sum, x, axis) => sum + x * frame.slopes[k * d + axis], Number(k === 0))),
    );
    const sums = gridPoints(cell, 2 * order + 1)
      .valuesOf(basis)
      .map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0));
    return { corners, weights: Float64Array.from(weights), magnification: 1.5 * sums.reduce((a, b) => Math.max(a, b)) };
  });
}

/** A bound on how far a function, given at the nodes, differs from a linear one between any corners of the element. */
export function bulgeOf(basis: Basis, values: Float64Array): number {
  const { corners, weights, magnification } = straightOf(basis);
  let largest = 0;
  for (let node = 0, at = 0; node < basis.size; node++) {
    let gap = values[node] - values[0];
    for (let k = 0; k < corners.length; k++) gap -= weights[at++] * (values[corners[k]] - values[0]);
    largest = Math.max(largest, Math.abs(gap));
  }
  return (magnification + 1) * largest;
}

let coordinates = new Float64Array(32);

/** Writes the least and the most of each of three coordinates over the element, and returns whether it is straight. */
export function boundElement({ basis, q, stride, nodes, start }: Element, box: Float64Array, at = 0): boolean {
  if (coordinates.length < basis.size) coordinates = new Float64Array(basis.size);
  let [size, bulge, far] = [0, 0, 0];
  for (let axis = 0; axis < stride; axis++) {
    let [min, max] = [Infinity, -Infinity];
    for (let node = 0; node < basis.size; node++) {
      const x = q[nodes[start + node] * stride + axis];
      coordinates[node] = x;
      if (x < min) min = x;
      if (x > max) max = x;
    }
    const own = bulgeOf(basis, coordinates);
    size = Math.max(size, max - min);
    bulge = Math.max(bulge, own);
    far = Math.max(far, -min, max);
    if (axis > 2) continue;
    // An element of order 1 stays between its corners.
    box[at + 2 * axis] = basis.order > 1 ? min - own : min;
    box[at + 2 * axis + 1] = basis.order > 1 ? max + own : max;
  }
  return bulge <= straightOf(basis).magnification * (1e-12 * size + 16 * Number.EPSILON * far);
}
