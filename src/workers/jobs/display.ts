import type { MeshPoint } from '../../mesh/analysis/probe.ts';
import { pointReader } from '../../mesh/fields/function.ts';
import { interpolator, weightsIn } from '../../mesh/fields/interpolate.ts';
import type { Mesh, Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { select } from '../../mesh/model/selection.ts';
import { add, addScaled, subtract } from '../../mesh/model/vec3.ts';
import { createLocator } from '../../mesh/spatial/locate.ts';
import { lifted } from '../lift.ts';
import { explode, shiftOf } from './explode.ts';
import type { Drawing, JobContext } from './job.ts';

// Where things are drawn when the picture is raised or exploded.

/** The drawing with its values as heights, if that is wanted and the mesh is flat. */
export function raise<Own extends Drawing>({ raised }: JobContext, drawing: Own, isWanted: boolean): Own {
  if (!raised || !isWanted) return drawing;
  const { lift, bounds } = raised;
  return { ...drawing, q: lifted(drawing.patch, lift, bounds.min[lift.axis]), bounds };
}

/** Rows of `width` numbers, one for each corner of each simplex. */
function byCorner({ vertices, count, d }: Patch, rows: Float64Array, width: number): Float64Array {
  return new Float64Array(count * (d + 1) * width).map(
    (_, at) => rows[width * vertices[Math.floor(at / width)] + (at % width)],
  );
}

/** The drawing of something that lies in the cells, moved along with them if they are exploded. */
export function followCells<Own extends Drawing>(context: JobContext, drawing: Own): Own {
  if (context.setup.explode === 0) return drawing;
  const { patch, q, bounds } = drawing;
  const nq = patch.count * (patch.d + 1);
  const vertices = new Uint32Array(nq).map((_, corner) => corner);
  const loose = {
    ...patch,
    nq,
    vertices,
    q: byCorner(patch, patch.q, 3),
    values: patch.values && byCorner(patch, patch.values, 1),
  };
  const moved = explode(context, { ...drawing, patch: loose, q: q && byCorner(patch, q, 3) }, context.setup.explode);
  // The cells' own layer decides what a view has to fit.
  return { ...drawing, patch: loose, q: moved.q, bounds, isCut: false };
}

/** A point in a cell of dimension `d`; on a face between two, in the one that lies `towards`. */
export interface Spot {
  readonly at: Vec3;
  readonly d: number;
  readonly towards?: Vec3;
}

export function locate(mesh: Mesh, { at, d, towards = at }: Spot): MeshPoint | null {
  if (d > mesh.d) return null;
  const find = createLocator(mesh, d);
  const found = find(at);
  const simplex = found && (find(addScaled(at, subtract(towards, at), 1e-4)) ?? found).simplex;
  return simplex === null ? null : { d, simplex, weights: weightsIn(mesh, d, simplex, at) };
}

/** Reads a raised field as it is drawn, which on linear simplices is flat between the vertices. */
export function heightReader(
  { mesh, fields, pictures }: JobContext,
  field: string,
  d: number,
): (simplex: number, weights: ArrayLike<number>) => number {
  const scalar = fields.scalar(field).function;
  if (pictures.divisions > 1) {
    const read = pointReader(mesh, scalar, d);
    return (simplex, weights) => read(simplex, weights)[0];
  }
  const read = interpolator(mesh, scalar.values, d);
  return (simplex, weights) => read(simplex, weights, 0);
}

export function drawnAt(context: JobContext, spot: Spot): Vec3 {
  const { mesh, raised, setup } = context;
  const { at: point, d } = spot;
  const place = (raised || setup.explode > 0) && locate(mesh, spot);
  if (!place) return point;
  const group = select(mesh, d).groupOfPart[mesh.cells[d].part[place.simplex]];
  const drawn = add(point, shiftOf(context, group, setup.explode));
  if (!raised) return drawn;
  const height = heightReader(context, setup.raised[0], d)(place.simplex, place.weights);
  return Number.isFinite(height) ? (drawn.with(raised.lift.axis, height * raised.lift.scale) as Vec3) : drawn;
}
