import { profile as profileAlong } from '../../mesh/analysis/profile.ts';
import {
  groupStatistics,
  patchStatistics,
  type Statistics,
  selectionStatistics,
} from '../../mesh/analysis/statistics.ts';
import { EMPTY_RANGE, type Range, uniteRanges } from '../../mesh/model/field.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { select } from '../../mesh/model/selection.ts';
import { remember } from '../../mesh/spatial/memo.ts';
import type { Dataset } from '../dataset.ts';
import { type Reading, readingAt } from '../reading.ts';
import { Stager } from '../stage.ts';
import { drawnAt, locate, type Spot } from './display.ts';
import { chosenGroups, type JobContext, type Outcome, type Placed, selectionAt, sliceOf } from './job.ts';

// Jobs whose result is numbers rather than a shape.

interface ProbesReport {
  readonly kind: 'probes';
  readonly probes: readonly { at: Vec3; drawnAt: Vec3; reading: Reading | null }[];
}

export function probes(context: JobContext, job: { readonly points: readonly Spot[] }): Outcome<ProbesReport> {
  const found = job.points.map((spot) => {
    const place = locate(context.mesh, spot);
    return {
      at: spot.at,
      drawnAt: drawnAt(context, spot),
      reading: place && { ...readingAt(context, place), position: spot.at },
    };
  });
  return { report: { kind: 'probes', probes: found } };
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
  /** Where the total's extremes appear in the picture. */
  readonly drawn: Partial<Record<'min' | 'max', Vec3>>;
  /** The indices of the groups that are counted, if some are not. */
  readonly only: readonly number[] | null;
  readonly byGroup: readonly (readonly [group: number, statistics: Statistics])[];
}

export function measures(context: JobContext, job: Placed & { readonly field: string }): Outcome<MeasuresReport> {
  const { mesh, fields } = context;
  const selection = selectionAt(mesh, job);
  const scalar = fields.scalar(job.field);
  const total = job.plane
    ? patchStatistics(sliceOf(context, selection, job.plane, scalar))
    : selectionStatistics(mesh, selection, scalar.values);
  const chosen = new Set(chosenGroups(mesh, selection.d, job));
  const indices = mesh.groups.flatMap((group, index) => (chosen.has(group) ? index : []));
  const all = job.plane ? null : groupStatistics(mesh, scalar.values);
  const [min, max] = [total.min, total.max].map((extreme) =>
    extreme ? drawnAt(context, { at: extreme.position, d: selection.d }) : undefined,
  );
  const report: MeasuresReport = {
    kind: 'measures',
    d: job.plane ? 2 : selection.d,
    total,
    drawn: { min, max },
    only: mesh.groups.some((group) => group.d === selection.d && !chosen.has(group)) ? indices : null,
    byGroup: all ? indices.map((index) => [index, all[index]]) : [],
  };
  return { scalar, report };
}

/** By everything but the step, so that playing does not go through the steps again. */
const rangesOverSteps = new WeakMap<Dataset, Map<string, Range>>();

export async function rangeOverSteps(
  { dataset, setup, times }: JobContext,
  { field }: { readonly field: string },
): Promise<Outcome> {
  const timeless = { ...setup, step: 0, warp: null, raised: [], heightScale: null, explode: 0, labelling: null };
  const key = JSON.stringify([timeless, field, dataset.version]);
  const known = remember(rangesOverSteps, dataset, () => new Map<string, Range>());
  let range = known.get(key);
  if (!range) {
    range = EMPTY_RANGE;
    const stager = new Stager(dataset);
    for (let step = 0; step < Math.max(1, times.length); step++) {
      const { fields } = await stager.stageFor({ ...timeless, step });
      try {
        range = uniteRanges(range, fields.scalar(field).range);
      } catch {
        // A step without the field, such as a half-written last one, says so when it is shown.
      }
    }
    known.set(key, range);
  }
  return { scalar: { name: field, title: field, range } };
}
