import type { Mesh, Vec3 } from '../../mesh/model/mesh.ts';
import { scale, subtract } from '../../mesh/model/vec3.ts';
import { type PairCache, rememberPair } from '../../mesh/spatial/memo.ts';
import { boundsOf, centreOf } from '../bounds.ts';
import { type Drawing, groupOf, type JobContext } from './job.ts';

const partSums: PairCache<Float64Array> = new WeakMap();

/** Per part, the sums of x, y and z over its simplices' corners, and their number. */
function sumsByPart({ q, cells }: Mesh, d: number): Float64Array {
  return rememberPair(partSums, cells[d], q, () => {
    const { vertices, part, partCount } = cells[d];
    const sums = new Float64Array(4 * partCount);
    for (let corner = 0; corner < vertices.length; corner++) {
      const at = 4 * part[Math.floor(corner / (d + 1))];
      for (let axis = 0; axis < 3; axis++) sums[at + axis] += q[3 * vertices[corner] + axis];
      sums[at + 3]++;
    }
    return sums;
  });
}

function middleOf(mesh: Mesh, group: number): Vec3 {
  const { d, parts } = mesh.groups[group];
  const sums = sumsByPart(mesh, d);
  const total = (column: number): number => parts.reduce((sum, part) => sum + sums[4 * part + column], 0);
  return scale([total(0), total(1), total(2)], 1 / total(3));
}

export function shiftOf({ mesh, bounds }: JobContext, group: number, factor: number): Vec3 {
  return scale(subtract(middleOf(mesh, group), centreOf(bounds)), factor);
}

/** Moves each group away from the mesh's centre, by `factor` times its distance. Groups must share no vertex. */
export function explode(context: JobContext, drawing: Drawing, factor: number): Drawing {
  const { patch } = drawing;
  const from = drawing.q ?? patch.q;
  const q = from.slice(0, 3 * patch.nq);
  const shifts: Vec3[] = [];
  for (let simplex = 0; simplex < patch.count; simplex++) {
    const group = groupOf(context.mesh, drawing, simplex);
    shifts[group] ??= shiftOf(context, group, factor);
    for (let corner = 0; corner <= patch.d; corner++) {
      const at = 3 * patch.vertices[(patch.d + 1) * simplex + corner];
      for (let axis = 0; axis < 3; axis++) q[at + axis] = from[at + axis] + shifts[group][axis];
    }
  }
  return { ...drawing, q, bounds: patch.count > 0 ? boundsOf(q) : undefined };
}
