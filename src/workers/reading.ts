import { centreOf, cornersOf, type MeshPoint, probe } from '../mesh/analysis/probe.ts';
import { interpolate } from '../mesh/fields/interpolate.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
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

export function readingAt({ mesh, fields }: Stage, point: MeshPoint): Reading {
  const { position, groups, elementId, vertexIds, nearestVertexId } = probe({ ...mesh, fields: [] }, point);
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
    vertexIds,
    nearestVertexId,
    fields: values,
  };
}
