import { type MeshPoint, positionOf } from '../analysis/probe.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { clampInto, depthOf } from '../elements/referenceCell.ts';
import { weigher } from '../fields/interpolate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import { distance, pointAt } from '../model/vec3.ts';
import { createLocator, locationIn } from '../spatial/locate.ts';

/** In reference coordinates, what is this near to a side lies on it. */
const ON_SIDE = 1e-7;

/**
 * The point of the mesh that a point of a patch's simplex stands for, and its position. A patch only comes near the
 * mesh: its flat triangles cut across curved faces, and a streamline's segment may end in the next element.
 */
export function placeInMesh(
  mesh: Mesh,
  patch: Patch,
  simplex: number,
  point: Vec3,
): { place: MeshPoint; position: Vec3 } {
  const [d, parent] = [patch.parentDimension, patch.parent[simplex]];
  const weigh = weigher(mesh, d);
  const evaluator = new Evaluator(mesh, d);
  const { isLinear, basis } = evaluator.load(parent);
  let weights = [...weigh(parent, point)];
  if (!isLinear) {
    // What is drawn on a face of the element is read on that face.
    const corners = Array.from({ length: patch.d + 1 }, (_, k) => [
      ...weigh(parent, pointAt(patch.q, patch.vertices[(patch.d + 1) * simplex + k])),
    ]);
    const kept = weights.map((weight, k) => (corners.every((corner) => Math.abs(corner[k]) < ON_SIDE) ? 0 : weight));
    weights = kept.map((weight) => weight / kept.reduce((sum, each) => sum + each));
  }
  const { xi } = evaluator.pointAt(parent, weights);
  const isInside = depthOf(basis.cell, xi) > -ON_SIDE;
  if (isInside && isLinear) return { place: { d, simplex: parent, weights }, position: point };
  const elsewhere = isInside ? null : createLocator(mesh, d)(point);
  if (elsewhere) return { place: { d, ...elsewhere }, position: point };
  clampInto(basis.cell, xi);
  const place = { d, ...locationIn(evaluator, xi) };
  const position = positionOf(mesh, place);
  // Coordinates that are exact, such as a plane's, stay so.
  const size = distance(position, pointAt(mesh.q, evaluator.nodes[evaluator.start]));
  return { place, position: distance(position, point) <= 1e-10 * size ? point : position };
}
