import { nodesOfElements } from '../elements/nodes.ts';
import { interpolate, positionsOf } from '../fields/interpolate.ts';
import { valuesAt } from '../fields/steps.ts';
import { elementIdOf, type Group, type Ids, idAt, type Mesh, strideOf, type Vec3 } from '../model/mesh.ts';
import { distance } from '../model/vec3.ts';
import { createLocator } from '../spatial/locate.ts';

/** A point of a mesh, by its barycentric weights in a simplex of dimension `d`. */
export interface MeshPoint {
  readonly d: number;
  readonly simplex: number;
  readonly weights: readonly number[];
}

export interface Probe extends MeshPoint {
  readonly position: Vec3;
  /** Every group that holds the simplex. */
  readonly groups: Group[];
  /** The file's number for the element; null where the file does not hold it. */
  readonly elementId: number | null;
  /** The file's numbers for the simplex's corners, and for the nearest node of its element. */
  readonly vertexIds: number[];
  readonly nearestVertexId: number;
  /** Each of the mesh's fields there, component by component; NaN where it is missing. */
  readonly fields: { readonly name: string; readonly values: number[] }[];
}

export function cornersOf(mesh: Mesh, d: number, simplex: number): Uint32Array {
  return mesh.cells[d].vertices.subarray(simplex * (d + 1), (simplex + 1) * (d + 1));
}

/** Whether two simplices share a vertex. Point data is continuous between those that do, and may jump at a crack. */
export function areJoined(mesh: Mesh, d: number, a: number, b: number): boolean {
  const others = cornersOf(mesh, d, b);
  return cornersOf(mesh, d, a).some((corner) => others.includes(corner));
}

export function centreOf(mesh: Mesh, vertices: ArrayLike<number>): Vec3 {
  const list = Array.from(vertices);
  const mean = (axis: number): number =>
    list.reduce((sum, v) => sum + mesh.q[v * strideOf(mesh) + axis], 0) / list.length;
  return [mean(0), mean(1), mean(2)];
}

export function positionOf(mesh: Mesh, { d, simplex, weights }: MeshPoint): Vec3 {
  const [x, y, z] = interpolate(mesh, positionsOf(mesh), d, simplex, weights);
  return [x, y, z];
}

export function probe(mesh: Mesh, { d, simplex, weights }: MeshPoint, time = mesh.time): Probe {
  const cells = mesh.cells[d];
  const corners = [...cornersOf(mesh, d, simplex)];
  const [x, y, z] = positionOf(mesh, { d, simplex, weights });
  const nodes = [...corners, ...nodesOfElements(cells, [simplex])];
  const gaps = nodes.map((vertex) => distance(centreOf(mesh, [vertex]), [x, y, z]));
  const vertexIds = corners.map((vertex) => idAt(mesh.vertexIds, vertex));
  return {
    d,
    simplex,
    weights,
    position: [x, y, z],
    groups: mesh.groups.filter((group) => group.d === d && group.parts.includes(cells.part[simplex])),
    elementId: elementIdOf(cells, simplex),
    vertexIds,
    nearestVertexId: idAt(mesh.vertexIds, nodes[gaps.indexOf(Math.min(...gaps))]),
    fields: mesh.fields.map((field) => ({
      name: field.name,
      values: interpolate(mesh, valuesAt(field, time), d, simplex, weights),
    })),
  };
}

function indexOfId(ids: Ids | null, id: number): number {
  if (ids === null || !Number.isInteger(id)) return -1;
  return typeof ids === 'number' ? id - ids : ids.indexOf(id);
}

/** The vertex with this number in the file. `point` is null for one that no simplex uses. */
export function findVertex(mesh: Mesh, id: number): { vertex: number; position: Vec3; point: MeshPoint | null } | null {
  const vertex = indexOfId(mesh.vertexIds, id);
  if (vertex < 0 || vertex >= mesh.nq) return null;
  const position = centreOf(mesh, [vertex]);
  for (const { d, vertices } of mesh.cells.toReversed()) {
    const at = vertices.indexOf(vertex);
    if (at < 0) continue;
    const weights = Array.from({ length: d + 1 }, (_, corner) => Number(corner === at % (d + 1)));
    return { vertex, position, point: { d, simplex: Math.floor(at / (d + 1)), weights } };
  }
  // The inner nodes of a high-order element are no corners.
  const { d } = mesh;
  const found =
    mesh.cells[d].elementNodes?.nodes.includes(vertex) && mesh.dim <= 3 ? createLocator(mesh, d)(position) : null;
  return { vertex, position, point: found && { d, ...found } };
}

/**
 * The element with this number in the file: all its simplices, and the centre of the first.
 * Some formats number each dimension apart; then the highest is taken, unless `dimension` is given.
 */
export function findElement(
  mesh: Mesh,
  id: number,
  dimension?: number,
): { simplices: Uint32Array; position: Vec3; point: MeshPoint } | null {
  for (const { d, count, element, elementIds } of mesh.cells.toReversed()) {
    const index = indexOfId(elementIds, id);
    if (index < 0 || (dimension ?? d) !== d) continue;
    const found = !element && index < count ? [index] : [];
    if (element) for (let at = element.indexOf(index); at >= 0; at = element.indexOf(index, at + 1)) found.push(at);
    if (found.length === 0) continue;
    const point = { d, simplex: found[0], weights: new Array<number>(d + 1).fill(1 / (d + 1)) };
    return { simplices: new Uint32Array(found), position: positionOf(mesh, point), point };
  }
  return null;
}
