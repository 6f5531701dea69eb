import { Evaluator } from '../elements/Evaluator.ts';
import { Inverter } from '../elements/Inverter.ts';
import { depthOf } from '../elements/referenceCell.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { barycentric } from './barycentric.ts';
import { blockIndex } from './blockIndex.ts';
import { BLOCK_VERTICES } from './blocks.ts';
import { boxesNear, findLeaves } from './boxTree.ts';
import { elementIndex, findElements } from './elementIndex.ts';

export interface Location {
  readonly simplex: number;
  /** Barycentric, in the element's reference cell: none is negative, and they sum to one. */
  readonly weights: number[];
}

/** `hint` is a simplex to try first, such as the last one found along a path. */
export type Locator = (point: Readonly<Vec3>, hint?: number) => Location | null;

/** How far a point may lie off the mesh: a billionth of its size, or the rounding of its coordinates. */
function reachOf(mesh: Mesh): number {
  const box = bboxOf(mesh);
  const size = Math.max(...box.map((x, k) => (k % 2 ? x - box[k - 1] : 0)));
  return 1e-9 * size + 8 * Number.EPSILON * Math.max(...box.map(Math.abs));
}

/** Of the loaded element, from reference coordinates. */
export function locationIn(evaluator: Evaluator, xi: Float64Array): Location {
  const simplex = evaluator.simplexAt(xi);
  return { simplex, weights: Array.from(evaluator.weightsIn(simplex, xi), (weight) => Math.max(0, weight)) };
}

function curvedLocator(mesh: Mesh, d: number): Locator {
  const index = elementIndex(mesh, d);
  const reach = reachOf(mesh);
  const evaluator = new Evaluator(mesh, d);
  const inverter = new Inverter(evaluator);
  const isInside = (gap: number): boolean => gap <= reach && depthOf(evaluator.basis.cell, inverter.xi) > 0;
  return (point, hint = -1) => {
    if (hint >= 0 && hint < mesh.cells[d].count) {
      const { centre } = evaluator.load(hint).basis.cell;
      if (isInside(inverter.solve(point, centre))) return locationIn(evaluator, inverter.xi);
    }
    let nearest: Location | null = null;
    let least = reach;
    for (const first of findElements(index, boxesNear(point, reach))) {
      evaluator.load(first);
      const gap = inverter.solveInside(point);
      if (isInside(gap)) return locationIn(evaluator, inverter.xi);
      if (gap <= least) [nearest, least] = [locationIn(evaluator, inverter.xi), gap];
    }
    return nearest;
  };
}

/** Finds the simplex of dimension `d` that holds a point, by the true geometry of its element. */
export function createLocator(mesh: Mesh, d: number): Locator {
  const cells = mesh.cells[d];
  if (!cells) return () => null;
  if (cells.elementNodes) return curvedLocator(mesh, d);
  const { blocks, q, boxes } = blockIndex(mesh, d);
  const reach = reachOf(mesh);
  const weights = new Float64Array(4);
  /** Per vertex of a block, a bit for each of the six directions in which it lies beyond the point. */
  const beyond = new Uint8Array(BLOCK_VERTICES);
  const found = (simplex: number): Location => ({ simplex, weights: Array.from(weights.subarray(0, d + 1)) });

  function markBeyond(block: number, [x, y, z]: Readonly<Vec3>): void {
    for (let first = blocks.vertexStart[block], at = first; at < blocks.vertexStart[block + 1]; at++) {
      const v = 3 * blocks.vertex[at];
      const above = +(q[v] > x + reach) | (+(q[v + 1] > y + reach) << 1) | (+(q[v + 2] > z + reach) << 2);
      const below = +(q[v] < x - reach) | (+(q[v + 1] < y - reach) << 1) | (+(q[v + 2] < z - reach) << 2);
      beyond[at - first] = above | (below << 3);
    }
  }

  return (point, hint = -1) => {
    const isInside = (gap: number): boolean => gap <= reach && weights.every((w, k) => k > d || w > 0);
    if (hint >= 0 && hint < cells.count && isInside(barycentric(cells, mesh.q, hint, point, weights)))
      return found(hint);

    let nearest: Location | null = null;
    let least = reach;
    for (const block of findLeaves(boxes, boxesNear(point, reach))) {
      markBeyond(block, point);
      for (let at = blocks.cellStart[block]; at < blocks.cellStart[block + 1]; at++) {
        const c = blocks.corners[at];
        if (beyond[c & 255] & beyond[(c >> 8) & 255] & beyond[(c >> 16) & 255] & beyond[c >>> 24]) continue;
        const gap = barycentric(cells, mesh.q, blocks.cell[at], point, weights);
        if (isInside(gap)) return found(blocks.cell[at]);
        if (gap <= least) [nearest, least] = [found(blocks.cell[at]), gap];
      }
    }
    return nearest;
  };
}
