import { boundElement } from '../../elements/bounds.ts';
import { Evaluator } from '../../elements/Evaluator.ts';
import { gridPoints } from '../../elements/grid.ts';
import type { Sampler } from '../../fields/function.ts';
import { withRoom } from '../../model/grow.ts';
import type { Mesh, Vec3 } from '../../model/mesh.ts';
import { cross, dot, pointAt } from '../../model/vec3.ts';
import { ExtremeFinder } from '../extremes.ts';

/** A quarter-point element has a zero Jacobian on purpose, and a file's rounding may push that just below. */
const ROUNDING = 1e-4;
/** Where the lowest sample is below this share of the highest, the points between the samples are searched too. */
const SUSPECT = 0.3;

/** The Jacobian's determinant. On a surface or a curve, how far it faces the same way as the element does on the whole. */
function determinants(mesh: Mesh, evaluator: Evaluator): Sampler {
  const { d } = evaluator;
  let out = new Float64Array(0);
  const facing = (tangents: Float64Array, i: number): Vec3 =>
    d === 1 ? pointAt(tangents, i) : cross(pointAt(tangents, 2 * i), pointAt(tangents, 2 * i + 1));
  return (simplex, points) => {
    if (d === mesh.dim) return [evaluator.load(simplex).densitiesAt(points, d)];
    const corners = gridPoints(evaluator.load(simplex).basis.cell, 1);
    const atCorners = evaluator.tangentsAt(corners);
    const ways = Array.from({ length: corners.count }, (_, i) => facing(atCorners, i));
    const [x, y, z] = [0, 1, 2].map((k) => ways.reduce((sum, way) => sum + way[k], 0));
    const tangents = evaluator.tangentsAt(points);
    out = withRoom(out, points.count);
    for (let i = 0; i < points.count; i++) out[i] = dot(facing(tangents, i), [x, y, z]);
    return [out];
  };
}

/** Per simplex, the order of its element if that element's Jacobian changes sign inside it, else 0. */
export function tangledOrders(mesh: Mesh): Uint8Array {
  const { d, count, elementNodes } = mesh.cells[mesh.d];
  const orders = new Uint8Array(count);
  if (!elementNodes || mesh.dim > 3) return orders;
  const evaluator = new Evaluator(mesh, d);
  const sample = determinants(mesh, evaluator);
  const box = new Float64Array(6);
  for (let first = 0; first < count; first = evaluator.end) {
    if (evaluator.load(first).isLinear || boundElement(evaluator, box)) continue;
    const { basis, end } = evaluator;
    const grid = gridPoints(basis.cell, Math.min(basis.order + 4, 2 * basis.order));
    const values = sample(first, grid)[0].subarray(0, grid.count);
    const sign = values.reduce((sum, value) => sum + value, 0) < 0 ? -1 : 1;
    const most = values.reduce((top, value) => Math.max(top, sign * value), 0);
    let least = values.reduce((low, value) => Math.min(low, sign * value), Infinity);
    if (least >= -ROUNDING * most && least < SUSPECT * most) {
      const finder = new ExtremeFinder(sign === 1 ? -1 : 1, 1);
      // The search goes downhill from one point, so that must lie in the deepest dip.
      const finer = gridPoints(basis.cell, d === 3 ? basis.order + 6 : 4 * basis.order + 8);
      finder.note(first, finer, sample(first, finer)[0]);
      least = sign * (finder.result(mesh, d, sample)?.value ?? 0);
    }
    if (least < -ROUNDING * most) orders.fill(basis.order, first, end);
  }
  return orders;
}
