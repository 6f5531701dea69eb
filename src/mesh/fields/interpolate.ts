import type { Values } from '../model/field.ts';
import { type Mesh, strideOf } from '../model/mesh.ts';
import { SimplexBasis } from './basis.ts';

/** Reads one component at one corner of a simplex of dimension `d`, wherever the values live. */
export type CornerReader = (simplex: number, corner: number, component: number) => number;

export function cornerReader(mesh: Mesh, values: Values, d: number): CornerReader {
  const { components } = values;
  const data = values.on === 'points' ? values.data : values.byDimension[d];
  if (!data) return () => NaN;
  if (values.on === 'cells') return (simplex, _, k) => data[simplex * components + k];
  if (values.on === 'corners') return (simplex, corner, k) => data[(simplex * (d + 1) + corner) * components + k];
  const { vertices } = mesh.cells[d];
  return (simplex, corner, k) => data[vertices[simplex * (d + 1) + corner] * components + k];
}

/** Reads one component at a point given by its weights in a simplex; NaN where it is missing. */
export type Interpolator = (simplex: number, weights: ArrayLike<number>, component: number) => number;

export function interpolator(mesh: Mesh, values: Values, d: number): Interpolator {
  const read = cornerReader(mesh, values, d);
  return (simplex, weights, k) => {
    const first = read(simplex, 0, k);
    let sum = 0;
    let level = true;
    for (let corner = 0; corner <= d; corner++) {
      const value = read(simplex, corner, k);
      if (weights[corner] !== 0) sum += weights[corner] * value;
      level &&= value === first;
    }
    // Weights sum to one only within rounding, and a constant must come back exactly.
    return level ? first : sum;
  };
}

/** Every component at one point. */
export function interpolate(
  mesh: Mesh,
  values: Values,
  d: number,
  simplex: number,
  weights: ArrayLike<number>,
): number[] {
  const at = interpolator(mesh, values, d);
  return Array.from({ length: values.components }, (_, k) => at(simplex, weights, k));
}

/** The coordinates as a field, to interpolate or resample like any other. */
export function positionsOf(mesh: Mesh): Values {
  return { on: 'points', components: strideOf(mesh), data: mesh.q };
}

/** Below this, a weight is rounding noise: a point on a face must not feel a value missing at the opposite corner. */
const NOISE = 1e-13;

/** Gives a point's barycentric coordinates, or its projection's, in an array that the next call reuses. */
export function weigher(mesh: Mesh, d: number): (simplex: number, point: ArrayLike<number>) => Float64Array {
  const basis = new SimplexBasis(mesh, d);
  const weights = new Float64Array(d + 1);
  let loaded = -1;
  return (simplex, point) => {
    if (simplex !== loaded) basis.load(simplex);
    loaded = simplex;
    for (let corner = 0; corner <= d; corner++) {
      const weight = basis.weight(corner, point);
      weights[corner] = Math.abs(weight) < NOISE ? 0 : Math.abs(weight - 1) < NOISE ? 1 : weight;
    }
    return weights;
  };
}

export function weightsIn(mesh: Mesh, d: number, simplex: number, point: ArrayLike<number>): number[] {
  return [...weigher(mesh, d)(simplex, point)];
}
