import { arrows as arrowPatch } from '../../mesh/analysis/arrows.ts';
import { type Streamlines, streamlines as trace } from '../../mesh/analysis/streamlines.ts';
import { slice } from '../../mesh/cut/slice.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { addScaled, pointAt, subtract, unit } from '../../mesh/model/vec3.ts';
import { boundsOf } from '../bounds.ts';
import { Latest } from '../Latest.ts';
import { followCells } from './display.ts';
import { type JobContext, type Outcome, type Placed, selectionAt } from './job.ts';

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
  const scalar = fields.optionalScalar(job.field, selection.d);
  const where = job.plane ? slice(mesh, selection, job.plane, null) : selection;
  const patch = arrowPatch(mesh, where, fields.values(job.vector), { ...job, scalar: scalar?.function.values ?? null });
  // Arrows stick out of the mesh; those on a slice must not move a fitted view as the plane is dragged.
  const bounds = job.plane || patch.count === 0 ? undefined : boundsOf(patch.q.subarray(0, 3 * patch.nq));
  return {
    drawing: followCells(context, { patch, selection, bounds, isArrows: true }),
    scalar,
    notice: patch.count === 0 ? 'The vector is zero or missing here.' : undefined,
  };
}

interface StreamlinesJob extends FlowJob {
  readonly count: number;
  readonly line: readonly [Vec3, Vec3] | null;
  /** Gives an arrow in the middle of each line, in place of the lines. */
  readonly headsOnly: boolean;
}

/** A layer's lines and their arrows are two jobs in a row, and one tracing. */
const lastTraced = new Latest<Streamlines>();

/** Short arrows, each ending on the middle segment of a line. */
function headsOf(traced: Streamlines, length: number): Patch {
  const segments = traced.lines
    .filter((line) => line.length > 2 * length)
    .map(({ first, count }) => first + (count >> 1));
  const tips = segments.map((segment) => traced.vertices[2 * segment + 1]);
  const ends = segments.flatMap((segment, index) => {
    const tip = pointAt(traced.q, tips[index]);
    return [...addScaled(tip, unit(subtract(pointAt(traced.q, traced.vertices[2 * segment]), tip)), length), ...tip];
  });
  const { values } = traced;
  return {
    ...traced,
    count: segments.length,
    nq: 2 * segments.length,
    q: Float64Array.from(ends),
    vertices: Uint32Array.from({ length: 2 * segments.length }, (_, vertex) => vertex),
    values: values && Float64Array.from(tips.flatMap((tip) => [values[tip], values[tip]])),
    parent: Uint32Array.from(segments, (segment) => traced.parent[segment]),
  };
}

export function streamlines(context: JobContext, { headsOnly, ...job }: StreamlinesJob): Outcome {
  const { mesh, fields, bounds } = context;
  const selection = selectionAt(mesh, job);
  const scalar = fields.optionalScalar(job.field, selection.d);
  const vector = fields.values(job.vector);
  const traced = lastTraced.get([mesh, fields, JSON.stringify(job)], () =>
    trace(mesh, selection, vector, { ...job, scalar: scalar?.function.values ?? null }),
  );
  const patch = headsOnly ? headsOf(traced, 0.055 * bounds.radius) : traced;
  const averaged =
    vector.on === 'points'
      ? undefined
      : 'The vector jumps between cells; the lines follow its average at the vertices.';
  return {
    drawing: followCells(context, { patch, selection }),
    scalar,
    notice: traced.count === 0 ? 'No seed lies where there is a flow.' : averaged,
  };
}
