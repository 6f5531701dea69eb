import { type FieldFunction, pointReader } from '../fields/function.ts';
import { weigher } from '../fields/interpolate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, distance, subtract } from '../model/vec3.ts';
import { requireDrawable } from './extent.ts';
import { type Crossing, crossingsOf, sliverOf } from './lineCrossings.ts';
import { areJoined } from './probe.ts';

export interface ProfileSample {
  /** From the start of the line. */
  readonly distance: number;
  readonly position: Vec3;
  /** One per component, field after field. */
  readonly values: number[];
}

export interface Profile {
  readonly length: number;
  /** Whether the values are exactly linear between neighbouring samples. */
  readonly isLinear: boolean;
  /**
   * The stretches where the line is in the mesh and has values, in order. A linear field is exactly linear
   * between neighbouring samples, and any other is sampled closely; where it jumps, two samples have the same distance.
   */
  readonly runs: ProfileSample[][];
}

/** About how many samples a line gets where the field is not linear, and the least in each element. */
const SAMPLES = 600;
const LEAST_SAMPLES = 4;

/**
 * A field along a straight line through the selected simplices. On a 1D or 2D mesh, the line's shadow is taken.
 * Several fields share their samples, which reach wherever one of them has values.
 */
export function profile(
  mesh: Mesh,
  selection: Selection,
  field: FieldFunction | readonly FieldFunction[],
  start: Readonly<Vec3>,
  end: Readonly<Vec3>,
): Profile {
  requireDrawable(mesh);
  const { d } = selection;
  const [from, to] = [start, end].map(([x, y, z]): Vec3 => [x, mesh.dim > 1 ? y : 0, mesh.dim > 2 ? z : 0]);
  const length = distance(from, to);
  const runs: ProfileSample[][] = [];
  const fields = [field].flat();
  const isLinear = fields.every((each) => each.isLinear) && !mesh.cells[d]?.elementNodes;
  if (!(length > 0 && length < Infinity) || d < 1 || d > mesh.d) return { length, isLinear, runs };
  const weigh = weigher(mesh, d);
  const readers = fields.map((each) => pointReader(mesh, each, d));
  const sample = (simplex: number, t: number): ProfileSample => {
    const position = addScaled(from, subtract(to, from), t);
    const weights = weigh(simplex, position);
    return { distance: t * length, position, values: readers.flatMap((read) => read(simplex, weights)) };
  };
  const shortest = sliverOf(mesh) / length;
  const starts = fields.map((_, index) => fields.slice(0, index).reduce((sum, each) => sum + each.components, 0));
  const hasValues = ({ values }: ProfileSample): boolean =>
    starts.some((start, index) => values.slice(start, starts[index + 1]).every(Number.isFinite));
  let last: Crossing | null = null;
  let isOpen = false;
  for (const crossing of crossingsOf(mesh, selection, from, to)) {
    // Every simplex around an edge or a face holds the same stretch; the first with values gives it.
    if (last && crossing.leave <= last.leave + shortest) continue;
    const joint = last && crossing.earliest <= last.latest + 8 * shortest ? last.leave : null;
    const enter = joint ?? crossing.enter;
    const steps = isLinear ? 1 : Math.max(LEAST_SAMPLES, Math.ceil(SAMPLES * (crossing.leave - enter)));
    const samples = Array.from({ length: steps + 1 }, (_, i) =>
      sample(crossing.simplex, i === steps ? crossing.leave : enter + ((crossing.leave - enter) * i) / steps),
    );
    if (samples.filter(hasValues).length < 2) continue;
    const [entry, exit] = [samples[0], samples[steps]];
    const jumps = (before: number, k: number): boolean =>
      Number.isFinite(before) !== Number.isFinite(entry.values[k]) ||
      Math.abs(before - entry.values[k]) > 1e-9 * (Math.abs(before) + (Math.abs(exit.values[k]) || 0));
    const continuous =
      fields.every((each) => each.values.on === 'points') &&
      last !== null &&
      areJoined(mesh, d, last.simplex, crossing.simplex);
    isOpen &&= joint !== null;
    for (const each of samples) {
      const repeats = each === entry && isOpen && (continuous || !runs.at(-1)?.at(-1)?.values.some(jumps));
      if (hasValues(each) && !isOpen) runs.push([]);
      isOpen = hasValues(each);
      if (isOpen && !repeats) runs[runs.length - 1].push(each);
    }
    last = crossing;
  }
  return { length, isLinear, runs };
}
