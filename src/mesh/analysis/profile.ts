import { type FieldFunction, pointReader } from '../fields/function.ts';
import { weigher } from '../fields/interpolate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, distance, subtract } from '../model/vec3.ts';
import { requireDrawable } from './extent.ts';
import { crossingsOf, sliverOf } from './lineCrossings.ts';
import { areJoined } from './probe.ts';
import { isSurfaceInSpace, projectedTrack, type Track } from './projectedLine.ts';

export interface ProfileSample {
  /** From the start of the line. */
  readonly distance: number;
  /** On the surface, if the line is projected. */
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

function straightTrack(mesh: Mesh, selection: Selection, from: Vec3, to: Vec3): Track {
  const weigh = weigher(mesh, selection.d);
  return {
    crossings: crossingsOf(mesh, selection, from, to),
    shortest: sliverOf(mesh) / distance(from, to),
    placeAt(simplex, t) {
      const position = addScaled(from, subtract(to, from), t);
      return { position, weights: weigh(simplex, position) };
    },
  };
}

/** How much of the line has values. */
export const lengthInside = ({ runs }: Pick<Profile, 'runs'>): number =>
  runs.reduce((sum, run) => sum + run[run.length - 1].distance - run[0].distance, 0);

/**
 * A field along a straight line through the selected simplices. On a 1D or 2D mesh, the line's shadow is taken.
 * Several fields share their samples, which reach wherever one of them has values.
 * Given an `axis`, from 0 to 2, the line is projected along it onto a surface in space; distance is still the line's.
 */
export function profile(
  mesh: Mesh,
  selection: Selection,
  field: FieldFunction | readonly FieldFunction[],
  start: Readonly<Vec3>,
  end: Readonly<Vec3>,
  axis: number | null = null,
): Profile {
  requireDrawable(mesh);
  const { d } = selection;
  const [from, to] = [start, end].map(([x, y, z]): Vec3 => [x, mesh.dim > 1 ? y : 0, mesh.dim > 2 ? z : 0]);
  const length = distance(from, to);
  const runs: ProfileSample[][] = [];
  const fields = [field].flat();
  const isLinear = fields.every((each) => each.isLinear) && !mesh.cells[d]?.elementNodes;
  if (!(length > 0 && length < Infinity) || d < 1 || d > mesh.d) return { length, isLinear, runs };
  const { crossings, shortest, placeAt } =
    axis !== null && isSurfaceInSpace({ d, dim: mesh.dim })
      ? projectedTrack(mesh, selection, from, to, axis)
      : straightTrack(mesh, selection, from, to);
  const readers = fields.map((each) => pointReader(mesh, each, d));
  const sample = (simplex: number, t: number): ProfileSample => {
    const place = placeAt(simplex, t);
    const values = readers.flatMap((read, k) =>
      place ? read(simplex, place.weights) : new Array<number>(fields[k].components).fill(NaN),
    );
    return { distance: t * length, position: place?.position ?? from, values };
  };
  const starts = fields.map((_, index) => fields.slice(0, index).reduce((sum, each) => sum + each.components, 0));
  const hasValues = ({ values }: ProfileSample): boolean =>
    starts.some((start, index) => values.slice(start, starts[index + 1]).every(Number.isFinite));
  let last: Track['crossings'][number] | null = null;
  let isOpen = false;
  for (const crossing of crossings) {
    // Every simplex around an edge or a face holds the same stretch; the first with values gives it.
    if (last && crossing.leave <= last.leave + shortest) continue;
    const joint =
      last && last.sheet === crossing.sheet && crossing.earliest <= last.latest + 8 * shortest ? last.leave : null;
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
