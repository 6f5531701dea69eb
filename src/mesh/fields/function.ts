import { Evaluator } from '../elements/Evaluator.ts';
import { orderOfMesh, orderOfValues } from '../elements/nodes.ts';
import type { ReferencePoints } from '../elements/ReferencePoints.ts';
import type { Values } from '../model/field.ts';
import { withRoom } from '../model/grow.ts';
import { type Mesh, strideOf, type Vec3 } from '../model/mesh.ts';
import { magnitude } from './convert.ts';

/** Gives one array per component, with its values at some points of a simplex's element. The next call reuses them. */
export type Sampler = (simplex: number, points: ReferencePoints) => readonly Float64Array[];

/**
 * A field that has a value at every point of its mesh. That of a formula is computed there, from the coordinates and
 * the fields there; it is not interpolated from the formula's values at the vertices.
 */
export interface FieldFunction {
  readonly components: number;
  /** At the vertices, on the cells or at their corners. Computed on first use. */
  readonly values: Values;
  /** Whether it is linear on each simplex, so that `values` tell all. */
  readonly isLinear: boolean;
  /** Its degree as a polynomial on straight linear simplices; Infinity if it is none, or on other elements. */
  readonly degree: number;
  /** Set where it takes derivatives, which at a kink have one value on each side. */
  readonly hasDerivatives?: boolean;
  /** For the simplices of dimension `d`. On a slice, `normal` is that of its plane. */
  sampler(d: number, normal?: Readonly<Vec3>): Sampler;
}

/** Arrays that are replaced by longer ones when more points come. */
export function makeRoom(arrays: Float64Array[], length: number): Float64Array[] {
  for (let k = 0; k < arrays.length && arrays[k].length < length; k++) arrays[k] = withRoom(arrays[k], length);
  return arrays;
}

export const emptyArrays = (count: number): Float64Array[] => Array.from({ length: count }, () => new Float64Array(0));

export function degreeOfValues(mesh: Mesh, values: Values): number {
  if (values.on === 'cells') return 0;
  return orderOfMesh(mesh) > 0 ? Infinity : Math.max(1, orderOfValues(values));
}

/** Values, interpolated by the elements' shape functions. */
export function interpolant(mesh: Mesh, values: Values): FieldFunction {
  const degree = degreeOfValues(mesh, values);
  return {
    components: values.components,
    values,
    isLinear: degree <= 1,
    degree,
    sampler(d) {
      const evaluator = new Evaluator(mesh, d);
      const outs = emptyArrays(values.components);
      return (simplex, points) => {
        evaluator.load(simplex);
        makeRoom(outs, points.count);
        for (let k = 0; k < outs.length; k++) evaluator.valuesAt(values, k, points, outs[k]);
        return outs;
      };
    },
  };
}

/** A function of the coordinates, whose `values` at the vertices are known. */
export function functionOfPosition(
  mesh: Mesh,
  values: Values,
  rowAt: (point: Float64Array) => readonly number[],
): FieldFunction {
  const stride = strideOf(mesh);
  return {
    components: values.components,
    values,
    isLinear: false,
    degree: Infinity,
    sampler(d) {
      const evaluator = new Evaluator(mesh, d);
      const outs = emptyArrays(values.components);
      return (simplex, points) => {
        const positions = evaluator.load(simplex).positionsAt(points);
        makeRoom(outs, points.count);
        for (let i = 0; i < points.count; i++) {
          const row = rowAt(positions.subarray(i * stride, (i + 1) * stride));
          for (let k = 0; k < outs.length; k++) outs[k][i] = row[k];
        }
        return outs;
      };
    },
  };
}

/** The length of a vector; a scalar comes back as it is. */
export function lengthOf(field: FieldFunction): FieldFunction {
  if (field.components === 1) return field;
  let values: Values | undefined;
  const isConstant = field.degree === 0;
  return {
    components: 1,
    get values() {
      values ??= magnitude(field.values);
      return values;
    },
    isLinear: isConstant && field.isLinear,
    degree: isConstant ? 0 : Infinity,
    hasDerivatives: field.hasDerivatives,
    sampler(d, normal) {
      const sample = field.sampler(d, normal);
      const outs = emptyArrays(1);
      return (simplex, points) => {
        const byComponent = sample(simplex, points);
        const [out] = makeRoom(outs, points.count);
        for (let i = 0; i < points.count; i++) {
          let sum = 0;
          for (const component of byComponent) sum += component[i] * component[i];
          out[i] = Math.sqrt(sum);
        }
        return outs;
      };
    },
  };
}

/** A point on a face takes the derivatives of its own simplex's side, from this share of the way to its centre. */
const JUST_INSIDE = 1e-12;

/** Gives every component at a point that is named by its weights in a simplex of dimension `d`. */
export function pointReader(
  mesh: Mesh,
  field: FieldFunction,
  d: number,
  normal?: Readonly<Vec3>,
): (simplex: number, weights: ArrayLike<number>) => number[] {
  const evaluator = new Evaluator(mesh, d);
  const sample = field.sampler(d, normal);
  const inward = field.hasDerivatives ? JUST_INSIDE : 0;
  return (simplex, weights) => {
    const own = Array.from(weights, (weight) => weight + inward * (1 / (d + 1) - weight));
    return sample(simplex, evaluator.pointAt(simplex, own)).map((component) => component[0]);
  };
}
