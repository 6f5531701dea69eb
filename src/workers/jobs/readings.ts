import { profile as profileAlong } from '../../mesh/analysis/profile.ts';
import {
  groupStatistics,
  patchStatistics,
  type Statistics,
  selectionStatistics,
} from '../../mesh/analysis/statistics.ts';
import { EMPTY_RANGE, type Range } from '../../mesh/model/field.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { select } from '../../mesh/model/selection.ts';
import { createLocator } from '../../mesh/spatial/locate.ts';
import { remember } from '../../mesh/spatial/memo.ts';
import type { Dataset } from '../dataset.ts';
import { type Reading, readingAt } from '../reading.ts';
import { Stager } from '../stage.ts';
import { chosenGroups, type JobContext, type Outcome, type Placed, selectionAt, sliceOf } from './job.ts';

// Jobs whose result is numbers rather than a shape.

export function probes(
  context: JobContext,
  job: { readonly points: readonly { at: Vec3; d: number }[] },
): Outcome<{ kind: 'probes'; readings: (Reading | null)[] }> {
  const { mesh } = context;
  const readings = job.points.map(({ at, d }) => {
    const place = d <= mesh.d && createLocator(mesh, d)(at);
    return place ? { ...readingAt(context, { d, ...place }), position: at } : null;
  });
  return { report: { kind: 'probes', readings } };
}

interface ProfileReport {
  readonly kind: 'profile';
  readonly length: number;
  /** Distance, value, distance, value… */
  readonly runs: readonly Float64Array[];
}

export function profile(
  { mesh, fields }: JobContext,
  job: { readonly field: string; readonly line: readonly [Vec3, Vec3] },
): Outcome<ProfileReport> {
  const scalar = fields.scalar(job.field);
  const selection = select(mesh, mesh.d);
  const { length, runs } = profileAlong(mesh, selection, scalar.values, ...job.line);
  // The line runs through many cells or none; it is drawn in one colour, so any parent will do.
  const patch: Patch = {
    d: 1,
    count: 1,
    nq: 2,
    q: Float64Array.from(job.line.flat()),
    vertices: Uint32Array.of(0, 1),
    values: null,
    parentDimension: mesh.d,
    parent: Uint32Array.of(0),
    edges: null,
  };
  const flat = runs.map((run) => Float64Array.from(run.flatMap((sample) => [sample.distance, sample.values[0]])));
  return { drawing: { patch, selection }, scalar, report: { kind: 'profile', length, runs: flat } };
}

interface MeasuresReport {
  readonly kind: 'measures';
  readonly d: number;
  readonly total: Statistics;
  readonly byGroup: readonly (readonly [group: number, statistics: Statistics])[];
}

export function measures(context: JobContext, job: Placed & { readonly field: string }): Outcome<MeasuresReport> {
  const { mesh, fields } = context;
  const selection = selectionAt(mesh, job);
  const scalar = fields.scalar(job.field);
  if (job.plane) {
    const total = patchStatistics(sliceOf(context, selection, job.plane, scalar));
    return { scalar, report: { kind: 'measures', d: 2, total, byGroup: [] } };
  }
  const all = groupStatistics(mesh, scalar.values);
  const byGroup = chosenGroups(mesh, selection.d, job).map(
    (group) => [mesh.groups.indexOf(group), all[mesh.groups.indexOf(group)]] as const,
  );
  return {
    scalar,
    report: { kind: 'measures', d: selection.d, total: selectionStatistics(mesh, selection, scalar.values), byGroup },
  };
}

/** By everything but the step, so that playing does not go through the steps again. */
const rangesOverSteps = new WeakMap<Dataset, Map<string, Range>>();

export async function rangeOverSteps(
  { dataset, setup, times }: JobContext,
  { field }: { readonly field: string },
): Promise<Outcome> {
  const timeless = { ...setup, step: 0, warp: null, raised: [], heightScale: null, labelling: null };
  const key = JSON.stringify([timeless, field, dataset.version]);
  const known = remember(rangesOverSteps, dataset, () => new Map<string, Range>());
  let range = known.get(key);
  if (!range) {
    range = EMPTY_RANGE;
    const stager = new Stager(dataset);
    for (let step = 0; step < Math.max(1, times.length); step++) {
      const { min, max, minPositive } = (await stager.stageFor({ ...timeless, step })).fields.scalar(field).range;
      range = {
        min: Math.min(range.min, min),
        max: Math.max(range.max, max),
        minPositive: Math.min(range.minPositive, minPositive),
      };
    }
    known.set(key, range);
  }
  return { scalar: { name: field, title: field, range } };
}
