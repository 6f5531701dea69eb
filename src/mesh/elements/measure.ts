import type { Mesh } from '../model/mesh.ts';
import type { Basis } from './basis.ts';
import { boundElement } from './bounds.ts';
import { Evaluator } from './Evaluator.ts';
import { gaussRule } from './quadrature.ts';
import { isSimplex } from './referenceCell.ts';

/** The number of Gauss points along an axis that integrate the determinant of an element's Jacobian exactly. */
function exactPoints({ cell, order }: Basis): number {
  const degree = isSimplex(cell) ? cell.d * (order - 1) : cell.d * order - 1;
  return Math.ceil((degree + 1) / 2);
}

/** The area of a curved surface is no polynomial. The fewer its elements, the more they bend, and the more points each gets. */
const extraPoints = (simplices: number): number => (simplices < 5000 ? 10 : simplices < 100_000 ? 4 : 2);

/** Scales the straight `measures` of the simplices of each curved element, so that they add up to its own. */
export function bendMeasures(mesh: Mesh, d: number, measures: Float64Array): Float64Array {
  const evaluator = new Evaluator(mesh, d);
  const box = new Float64Array(6);
  const extra = d < mesh.dim ? extraPoints(measures.length) : 0;
  for (let simplex = 0; simplex < measures.length; simplex = evaluator.end) {
    if (evaluator.load(simplex).isLinear || boundElement(evaluator, box)) continue;
    const { basis, end } = evaluator;
    const { points, weights } = gaussRule(basis.cell, exactPoints(basis) + extra);
    const densities = evaluator.densitiesAt(points, mesh.dim);
    let [whole, straight] = [0, 0];
    for (let i = 0; i < points.count; i++) whole += weights[i] * densities[i];
    for (let i = simplex; i < end; i++) straight += measures[i];
    for (let i = simplex; i < end; i++) {
      measures[i] = Math.abs(whole) * (straight > 0 ? measures[i] / straight : 1 / (end - simplex));
    }
  }
  return measures;
}
