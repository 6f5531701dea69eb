import { profile as profileAlong } from '../../mesh/analysis/profile.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { select } from '../../mesh/model/selection.ts';
import type { JobContext, Outcome } from './job.ts';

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
  const { length, runs } = profileAlong(mesh, selection, scalar.function, ...job.line);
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
