import { EMPTY_RANGE, type Range, uniteRanges } from '../mesh/model/field.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import type { Patch } from '../mesh/model/patch.ts';

import { boxBounds } from './bounds.ts';
import type { Fields } from './Fields.ts';
import type { Bounds, Lift, Setup } from './protocol.ts';

// Fields drawn as heights: z = u over a 2D mesh, or the graph y = u of a 1D one.

function raisedRange(fields: Fields, formulas: readonly string[]): Range {
  let range = EMPTY_RANGE;
  for (const formula of formulas) {
    try {
      range = uniteRanges(range, fields.scalar(formula).range);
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

/** A level field gets some room above and below. */
function withHeight({ min, max }: Range): [min: number, max: number] {
  return max - min <= 1e-14 * Math.abs(max) ? [min - (Math.abs(min) || 1), max + (Math.abs(max) || 1)] : [min, max];
}

/** The range `overSteps` sets the scale for all of them, or a vibrating string would seem to stand still. */
export function liftOf(
  fields: Fields,
  setup: Setup,
  flat: Bounds,
  overSteps: Range,
): { lift: Lift; bounds: Bounds } | null {
  const { dim } = fields.mesh;
  const range = dim > 2 ? EMPTY_RANGE : uniteRanges(raisedRange(fields, setup.raised), overSteps);
  if (range.min > range.max) return null;
  const [min, max] = withHeight(range);
  const [low, high] = withHeight(overSteps.min < overSteps.max ? overSteps : range);
  const axis = dim === 1 ? 1 : 2;
  const width = Math.max(flat.max[0] - flat.min[0], flat.max[1] - flat.min[1]) || 1;
  const scale = setup.heightScale ?? automaticScale(dim, high - low, width);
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
