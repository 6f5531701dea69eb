import { Evaluator } from '../elements/Evaluator.ts';
import { gridPoints } from '../elements/grid.ts';
import type { FieldFunction } from '../fields/function.ts';
import { type Range, rangeOf } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import { subdivisionOf } from './detail.ts';

const MOST_SAMPLES = 400_000;

/**
 * The range that a picture of a scalar shows, on the simplices of dimension `d` if it is given per cell.
 * In a subdivided element the field may go beyond its values at the nodes.
 */
export function shownRange(mesh: Mesh, scalar: FieldFunction, d?: number): Range {
  const { values } = scalar;
  const at =
    values.on === 'points' ? mesh.d : (d ?? values.byDimension.findLastIndex((data) => data?.some(Number.isFinite)));
  const atNodes = rangeOf(
    values.on === 'points' ? values : { ...values, byDimension: [values.byDimension[at] ?? null] },
  );
  const { divisions, detail } = subdivisionOf(mesh);
  const count = mesh.cells[at]?.count ?? 0;
  const steps = Math.min(detail, Math.floor((MOST_SAMPLES / count) ** (1 / at)));
  if (scalar.isLinear || divisions === 1 || at < 1 || count === 0 || steps < 2) return atNodes;
  const evaluator = new Evaluator(mesh, at);
  const sample = scalar.sampler(at);
  let inside = atNodes;
  for (let simplex = 0; simplex < count; simplex = evaluator.end) {
    const points = gridPoints(evaluator.load(simplex).basis.cell, steps);
    inside = rangeOf(
      { on: 'points', components: 1, data: sample(simplex, points)[0].subarray(0, points.count) },
      inside,
    );
  }
  // An end that moves by rounding alone stays at the file's own value.
  const noise = 1e-12 * Math.max(Math.abs(inside.min), Math.abs(inside.max));
  return {
    min: inside.min < atNodes.min - noise ? inside.min : atNodes.min,
    max: inside.max > atNodes.max + noise ? inside.max : atNodes.max,
    minPositive: atNodes.minPositive < Infinity ? atNodes.minPositive : inside.minPositive,
  };
}
