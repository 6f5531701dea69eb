import { diagonalOf } from '../../mesh/analysis/extent.ts';
import { profile as profileAlong } from '../../mesh/analysis/profile.ts';
import { lineThroughData } from '../../mesh/analysis/profileLine.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { select } from '../../mesh/model/selection.ts';
import type { JobContext, Outcome } from './job.ts';

interface ProfileJob {
  readonly field: string;
  readonly moreFields: readonly string[];
  /** Null for one that crosses the data of the first field. */
  readonly line: readonly [Vec3, Vec3] | null;
}

export interface Curve {
  readonly title: string;
  /** One for each distance; NaN in a gap. */
  readonly values: Float64Array;
}

export interface ProfileReport {
  readonly kind: 'profile';
  readonly line: readonly [Vec3, Vec3];
  /** Set where the job named no line. */
  readonly isChosen: boolean;
  readonly length: number;
  /** Whether the curves are exactly straight from one distance to the next. */
  readonly isLinear: boolean;
  /** In order. One comes twice where a curve jumps or a gap begins. */
  readonly distances: Float64Array;
  readonly curves: readonly Curve[];
}

const LEAVES_THE_MESH = 'A straight line has data only where it lies in the mesh, and it soon leaves one that bends.';

export function lineOf({ mesh, fields }: JobContext, job: ProfileJob): readonly [Vec3, Vec3] {
  return job.line ?? lineThroughData(mesh, fields.scalar(job.field).function);
}

export function profile(context: JobContext, job: ProfileJob): Outcome<ProfileReport> {
  const { mesh, fields } = context;
  const scalars = [job.field, ...job.moreFields].map((name) => fields.scalar(name));
  const selection = select(mesh, mesh.d);
  const line = lineOf(context, job);
  const functions = scalars.map((scalar) => scalar.function);
  const { length, isLinear, runs } = profileAlong(mesh, selection, functions, ...line);
  // The line runs through many cells or none; it is drawn in one colour, so any parent will do.
  const patch: Patch = {
    d: 1,
    count: 1,
    nq: 2,
    q: Float64Array.from(line.flat()),
    vertices: Uint32Array.of(0, 1),
    values: null,
    parentDimension: mesh.d,
    parent: Uint32Array.of(0),
    edges: null,
  };
  const rows = runs.flatMap((run) => [...run, { ...run[run.length - 1], values: [] }]).slice(0, -1);
  const distances = Float64Array.from(rows, (row) => row.distance);
  const curves = scalars.map(({ title }, k) => ({
    title,
    values: Float64Array.from(rows, ({ values }) => (Number.isFinite(values[k]) ? values[k] : NaN)),
  }));
  // What the first field had to assume is told with every job.
  const assumed = new Set(job.moreFields.flatMap((name) => fields.formula(name).notices));
  for (const notice of fields.formula(job.field).notices) assumed.delete(notice);
  const inside = runs.reduce((sum, run) => sum + run[run.length - 1].distance - run[0].distance, 0);
  const isGrazing = mesh.d < mesh.dim && inside < 0.1 * diagonalOf(mesh);
  return {
    drawing: { patch, selection },
    scalar: scalars[0],
    report: { kind: 'profile', line, isChosen: job.line === null, length, isLinear, distances, curves },
    notice: [...assumed, ...(isGrazing ? [LEAVES_THE_MESH] : [])].join(' ') || undefined,
  };
}
