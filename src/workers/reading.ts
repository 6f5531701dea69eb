import { centreOf, cornersOf, type MeshPoint, probe } from '../mesh/analysis/probe.ts';
import { interpolate } from '../mesh/fields/interpolate.ts';
import { idAt, type Mesh, type Vec3 } from '../mesh/model/mesh.ts';
import type { Stage } from './stage.ts';

/** What is known of a point of the mesh. */
export interface Reading {
  readonly position: Vec3;
  readonly d: number;
  readonly cellCentre: Vec3;
  /** Indices in the summary's groups. */
  readonly groups: readonly number[];
  readonly elementId: number | null;
  readonly vertexIds: readonly number[];
  readonly nearestVertexId: number;
  readonly fields: readonly { name: string; values: readonly number[] }[];
}

/** Of the file's whole element, whose simplices follow one another. */
function elementVertexIds({ cells, vertexIds }: Mesh, { d, simplex }: MeshPoint): number[] {
  const { element, vertices } = cells[d];
  let [first, end] = [simplex, simplex + 1];
  while (element && element[first - 1] === element[simplex]) first--;
  while (element && element[end] === element[simplex]) end++;
  return [...new Set(vertices.subarray((d + 1) * first, (d + 1) * end))].map((vertex) => idAt(vertexIds, vertex));
}

export function readingAt({ mesh, fields }: Stage, point: MeshPoint): Reading {
  const { position, groups, elementId, nearestVertexId } = probe({ ...mesh, fields: [] }, point);
  const values = fields.names.flatMap((name) => {
    try {
      return { name, values: interpolate(mesh, fields.values(name), point.d, point.simplex, point.weights) };
    } catch {
      // The Fields panel says what is wrong with the formula.
      return [];
    }
  });
  return {
    position,
    d: point.d,
    cellCentre: centreOf(mesh, cornersOf(mesh, point.d, point.simplex)),
    groups: groups.map((group) => mesh.groups.indexOf(group)),
    elementId,
    vertexIds: elementVertexIds(mesh, point),
    nearestVertexId,
    fields: values,
  };
}
