import { clipPatch } from '../../mesh/cut/clip.ts';
import { snapPlane } from '../../mesh/cut/planeSide.ts';
import type { Plane } from '../../mesh/model/plane.ts';
import { cellPatch } from '../../mesh/surface/cellPatch.ts';
import { groupOutlines } from '../../mesh/surface/outline.ts';
import { followCells, raise } from './display.ts';
import { explode } from './explode.ts';
import { type Chosen, type JobContext, type Outcome, selectionOf, sliceOf } from './job.ts';

interface CellsJob extends Chosen {
  readonly d: number | null;
  readonly planes: readonly Plane[];
  readonly clip: 'cells' | 'smooth';
  readonly explode: number;
  readonly field: string | null;
  readonly raised: boolean;
}

export function cells(context: JobContext, job: CellsJob): Outcome {
  const { mesh, fields } = context;
  const selection = selectionOf(mesh, job.d ?? mesh.d, job);
  const scalar = fields.optionalScalar(job.field, selection.d);
  const patch = cellPatch(mesh, selection, scalar?.values ?? null, {
    planes: job.planes,
    clip: job.clip,
    separate: job.explode > 0,
  });
  const drawing = raise(context, { patch, selection }, job.raised);
  const notice = selection.groupOfPart.every((group) => group < 0)
    ? 'All of its labels are hidden in the label tree.'
    : undefined;
  return { drawing: job.explode > 0 ? explode(context, drawing, job.explode) : drawing, scalar, notice };
}

export function outlines(context: JobContext, job: Chosen & Pick<CellsJob, 'planes'>): Outcome {
  const { mesh } = context;
  const selection = selectionOf(mesh, 2, job);
  const patch = job.planes.reduce(
    (kept, plane) => clipPatch(kept, snapPlane(mesh, plane), true),
    groupOutlines(mesh, selection),
  );
  return { drawing: followCells(context, { patch, selection }) };
}

export function slice(
  context: JobContext,
  job: Chosen & { readonly plane: Plane; readonly field: string | null },
): Outcome {
  const selection = selectionOf(context.mesh, 3, job);
  const scalar = context.fields.optionalScalar(job.field, selection.d);
  const patch = sliceOf(context, selection, job.plane, scalar);
  return {
    drawing: followCells(context, { patch, selection, isCut: true }),
    scalar,
    notice: patch.count === 0 ? 'The plane meets none of the cells shown.' : undefined,
  };
}
