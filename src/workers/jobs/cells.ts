import { clipPatch } from '../../mesh/cut/clip.ts';
import { snapPlane } from '../../mesh/cut/planeSide.ts';
import { elementMeans } from '../../mesh/fields/elementMeans.ts';
import type { FieldFunction } from '../../mesh/fields/function.ts';
import type { Mesh } from '../../mesh/model/mesh.ts';
import { isSeams } from '../../mesh/model/names.ts';
import type { Plane } from '../../mesh/model/plane.ts';
import { type Selection, select } from '../../mesh/model/selection.ts';
import { groupOutlines } from '../../mesh/surface/outline.ts';
import type { Scalar } from '../Fields.ts';
import { followCells, raise } from './display.ts';
import { explode } from './explode.ts';
import { withoutFacesOfHidden } from './faces.ts';
import { type Chosen, type JobContext, type Outcome, selectionOf, sliceOf } from './job.ts';

interface Painted {
  readonly field: string | null;
  /** Whether each element is to have one colour. */
  readonly flat?: boolean;
}

/** The page gives each triangle one colour by itself, which is not enough where an element has many. */
function paintOf({ mesh }: JobContext, scalar: Scalar | undefined, { flat }: Painted): FieldFunction | null {
  return scalar && flat && mesh.cells[mesh.d].elementNodes
    ? elementMeans(mesh, scalar.function)
    : (scalar?.function ?? null);
}

interface CellsJob extends Chosen, Painted {
  readonly d: number | null;
  readonly planes: readonly Plane[];
  readonly clip: 'cells' | 'smooth';
  readonly explode: number;
  readonly raised: boolean;
}

/** A volume has no normal. Where all of it is shown, its faces look the same and do have one. */
function showsFacesInstead(
  { fields }: JobContext,
  { field, planes }: CellsJob,
  { d, groupOfPart }: Selection,
): boolean {
  const isWhole = planes.length === 0 && groupOfPart.every((group) => group >= 0);
  return d === 3 && isWhole && field !== null && fields.formula(field).usesNormal;
}

function facesOf(mesh: Mesh): Selection {
  return select(
    mesh,
    2,
    mesh.groups.flatMap((group) => (group.d === 2 && !isSeams(group) ? group.label : [])),
  );
}

export function cells(context: JobContext, job: CellsJob): Outcome {
  const { mesh, fields } = context;
  const chosen = selectionOf(mesh, job.d ?? mesh.d, job);
  const selection = showsFacesInstead(context, job, chosen) ? facesOf(mesh) : chosen;
  const scalar = fields.optionalScalar(job.field, selection.d);
  const patch = context.pictures.cells(selection, paintOf(context, scalar, { ...job, flat: job.flat && !job.raised }), {
    planes: job.planes,
    clip: job.clip,
    separate: job.explode > 0,
  });
  const drawing = raise(
    context,
    { patch: withoutFacesOfHidden(context, patch, selection, job), selection },
    job.raised,
  );

  return { drawing: job.explode > 0 ? explode(context, drawing, job.explode) : drawing, scalar };
}

export function outlines(context: JobContext, job: Chosen & Pick<CellsJob, 'planes'>): Outcome {
  const { mesh } = context;
  const selection = selectionOf(mesh, 2, job);
  const patch = job.planes.reduce(
    (kept, plane) => clipPatch(kept, snapPlane(mesh, plane), true),
    context.pictures.curved(groupOutlines(mesh, selection), null),
  );
  return { drawing: followCells(context, { patch: withoutFacesOfHidden(context, patch, selection, job), selection }) };
}

export function slice(context: JobContext, job: Chosen & Painted & { readonly plane: Plane }): Outcome {
  const selection = selectionOf(context.mesh, 3, job);
  const scalar = context.fields.optionalScalar(job.field, selection.d);
  const patch = sliceOf(context, selection, job.plane, paintOf(context, scalar, job));
  const [a, b, c] = job.plane;
  return {
    drawing: followCells(context, { patch, selection, isCut: true, normal: [a, b, c] }),
    scalar: scalar && context.fields.onSlice(scalar, patch),
  };
}
