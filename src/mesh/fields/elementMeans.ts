import { Evaluator } from '../elements/Evaluator.ts';
import { gaussRule } from '../elements/quadrature.ts';
import type { Mesh } from '../model/mesh.ts';
import { remember } from '../spatial/memo.ts';
import { type FieldFunction, interpolant } from './function.ts';

function meansIn(mesh: Mesh, scalar: FieldFunction, d: number): Float64Array {
  const means = new Float64Array(mesh.cells[d].count);
  const evaluator = new Evaluator(mesh, d);
  const sample = scalar.sampler(d);
  for (let first = 0; first < means.length; first = evaluator.end) {
    const { cell, order } = evaluator.load(first).basis;
    const { points, weights } = gaussRule(cell, order + 1);
    const [values] = sample(first, points);
    const densities = evaluator.densitiesAt(points, mesh.dim);
    let [sum, measure] = [0, 0];
    for (let i = 0; i < points.count; i++) {
      sum += weights[i] * densities[i] * values[i];
      measure += weights[i] * densities[i];
    }
    means.fill(sum / measure, first, evaluator.end);
  }
  return means;
}

const known = new WeakMap<FieldFunction, FieldFunction>();

/** A scalar's mean over each element, as cell data. */
export function elementMeans(mesh: Mesh, scalar: FieldFunction): FieldFunction {
  if (scalar.values.on === 'cells') return scalar;
  return remember(known, scalar, () =>
    interpolant(mesh, { on: 'cells', components: 1, byDimension: mesh.cells.map(({ d }) => meansIn(mesh, scalar, d)) }),
  );
}
