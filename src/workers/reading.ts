import { type MeshPoint, positionOf, probe } from '../mesh/analysis/probe.ts';
import { nodesOfElements } from '../mesh/elements/nodes.ts';
import { pointReader } from '../mesh/fields/function.ts';
import { endOfElement, firstOfElement, idAt, type Mesh, type Vec3 } from '../mesh/model/mesh.ts';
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
  const own = cells[d];
  const nodes = nodesOfElements(own, [simplex]);
  const corners = own.vertices.subarray((d + 1) * firstOfElement(own, simplex), (d + 1) * endOfElement(own, simplex));
  return [...new Set(nodes.length > 0 ? nodes : corners)].map((vertex) => idAt(vertexIds, vertex));
}

/** On a slice, `normal` is that of its plane. */
export function readingAt({ mesh, fields }: Stage, point: MeshPoint, normal?: Vec3): Reading {
  const { position, groups, elementId, nearestVertexId } = probe({ ...mesh, fields: [] }, point);
  const values = fields.names.flatMap((name) => {
    try {
      return { name, values: pointReader(mesh, fields.formula(name), point.d, normal)(point.simplex, point.weights) };
    } catch {
      // The Fields panel says what is wrong with the formula.
      return [];
    }
  });
  return {
    position,
    d: point.d,
    cellCentre: positionOf(mesh, { ...point, weights: point.weights.map(() => 1 / (point.d + 1)) }),
    groups: groups.map((group) => mesh.groups.indexOf(group)),
    elementId,
    vertexIds: elementVertexIds(mesh, point),
    nearestVertexId,
    fields: values,
  };
}
