import { magnitude } from '../mesh/fields/convert.ts';
import { EMPTY_RANGE, type Field, type Range, rangeOf, uniteRanges } from '../mesh/model/field.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import type { Patch } from '../mesh/model/patch.ts';
import { remember } from '../mesh/spatial/memo.ts';
import { boxBounds } from './bounds.ts';
import type { Fields } from './Fields.ts';
import type { Bounds, Lift, Setup } from './protocol.ts';

// Fields drawn as heights: z = u over a 2D mesh, or the graph y = u of a 1D one.

const stepRanges = new WeakMap<Field, Range>();

/** Remembered, since every played step asks again. */
function rangeOfSteps(field: Field): Range {
  return remember(stepRanges, field, () =>
    field.steps.reduce((range, step) => rangeOf(magnitude(step.values), range), EMPTY_RANGE),
  );
}

function raisedRange(fields: Fields, formulas: readonly string[]): Range {
  let range = EMPTY_RANGE;
  for (const formula of formulas) {
    // All the steps of a field share a scale, or a vibrating string would seem to stand still.
    const own = fields.mesh.fields.find((field) => field.name === formula);
    try {
      range = rangeOf(fields.scalar(formula).values, range);
      if (own) range = uniteRanges(range, rangeOfSteps(own));
    } catch {
      // The layer that names the formula reports its fault.
    }
  }
  return range;
}

/** Heights are true to scale where that gives a readable surface, and otherwise in proportion to the mesh. */
function automaticScale(dim: number, height: number, width: number): number {
  if (dim === 2 && height >= 0.2 * width && height <= 1.5 * width) return 1;
  return ((dim === 1 ? 0.62 : 0.45) * width) / height;
}

export function liftOf(fields: Fields, setup: Setup, flat: Bounds): { lift: Lift; bounds: Bounds } | null {
  const { dim } = fields.mesh;
  let { min, max } = dim > 2 ? EMPTY_RANGE : raisedRange(fields, setup.raised);
  if (min > max) return null;
  if (max - min <= 1e-14 * Math.abs(max)) [min, max] = [min - (Math.abs(min) || 1), max + (Math.abs(max) || 1)];
  const axis = dim === 1 ? 1 : 2;
  const width = Math.max(flat.max[0] - flat.min[0], flat.max[1] - flat.min[1]) || 1;
  const scale = setup.heightScale ?? automaticScale(dim, max - min, width);
  return {
    lift: { axis, scale },
    bounds: boxBounds(flat.min.with(axis, min * scale) as Vec3, flat.max.with(axis, max * scale) as Vec3),
  };
}

/** A patch's coordinates with its values as heights. A missing value rests at `floor`. */
export function lifted({ q, values, nq }: Patch, { axis, scale }: Lift, floor: number): Float64Array {
  const raised = q.slice(0, 3 * nq);
  for (let v = 0; values && v < nq; v++) raised[3 * v + axis] = Number.isFinite(values[v]) ? values[v] * scale : floor;
  return raised;
}
