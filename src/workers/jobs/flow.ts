import { arrows as arrowPatch } from '../../mesh/analysis/arrows.ts';
import { streamlines as trace } from '../../mesh/analysis/streamlines.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import { type JobContext, type Outcome, type Placed, selectionAt, sliceOf } from './job.ts';

interface FlowJob extends Placed {
  readonly vector: string;
  readonly field: string | null;
}

export function arrows(
  context: JobContext,
  job: FlowJob & { readonly frequency: number | null; readonly scale: number },
): Outcome {
  const { mesh, fields } = context;
  const selection = selectionAt(mesh, job);
  const scalar = fields.optionalScalar(job.field);
  const where = job.plane ? sliceOf(context, selection, job.plane) : selection;
  const patch = arrowPatch(mesh, where, fields.values(job.vector), { ...job, scalar: scalar?.values ?? null });
  return {
    drawing: { patch, selection },
    scalar,
    notice: patch.count === 0 ? 'The vector is zero or missing here.' : undefined,
  };
}

export function streamlines(
  { mesh, fields }: JobContext,
  job: FlowJob & { readonly count: number; readonly line: readonly [Vec3, Vec3] | null },
): Outcome {
  const selection = selectionAt(mesh, job);
  const scalar = fields.optionalScalar(job.field);
  const vector = fields.values(job.vector);
  const patch = trace(mesh, selection, vector, { ...job, scalar: scalar?.values ?? null });
  const averaged =
    vector.on === 'points'
      ? undefined
      : 'The vector jumps between cells; the lines follow its average at the vertices.';
  return {
    drawing: { patch, selection },
    scalar,
    notice: patch.count === 0 ? 'No seed lies where there is a flow.' : averaged,
  };
}
