import { selectedSimplices } from '../analysis/selected.ts';
import { nodesOfElements } from '../elements/nodes.ts';
import { mapFields } from '../fields/steps.ts';
import { InputError } from '../model/errors.ts';
import type { ElementValues, Values } from '../model/field.ts';
import { gatherRows } from '../model/grow.ts';
import { type Group, type Ids, idAt, type Mesh, newPartArray, type Simplices, strideOf } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { gather } from './carry.ts';
import { renumbering } from './patchMesh.ts';
import { usedVertices } from './weld.ts';

export interface Extraction {
  readonly mesh: Mesh;
  /** Per vertex, its index in the mesh that it came from. */
  readonly toParent: Uint32Array;
}

const idsOf = (ids: Ids, rows: Uint32Array): Ids => new Float64Array(rows.length).map((_, i) => idAt(ids, rows[i]));

function someSimplices(cells: Simplices, rows: Uint32Array): Simplices {
  const { d, partCount, element, elementIds, outline } = cells;
  const vertices = gatherRows(cells.vertices, d + 1, rows);
  const part = newPartArray(rows.length, partCount);
  for (let i = 0; i < rows.length; i++) part[i] = cells.part[rows[i]];
  return {
    d,
    count: rows.length,
    vertices,
    part,
    partCount,
    element: element && rows.map((row) => element[row]),
    elementIds: element || elementIds === null ? elementIds : idsOf(elementIds, rows),
    outline: outline && new Uint16Array(rows.length).map((_, i) => outline[rows[i]]),
  };
}

/** Elements keep their indices, so their table stays as it is, but for the numbers of the vertices. */
function withElementNodes(
  kept: Simplices,
  { d, elementNodes }: Simplices,
  rows: Uint32Array,
  index: Uint32Array,
): Simplices {
  if (!elementNodes || rows.length === 0) return kept;
  const cornerNodes = new Uint8Array(kept.vertices.length).map(
    (_, at) => elementNodes.cornerNodes[rows[Math.floor(at / (d + 1))] * (d + 1) + (at % (d + 1))],
  );
  return {
    ...kept,
    elementNodes: { ...elementNodes, cornerNodes, nodes: elementNodes.nodes.map((node) => index[node]) },
  };
}

/** Where each simplex is an element, the kept ones are numbered afresh. */
function someElementValues(
  values: ElementValues | null,
  { element }: Simplices,
  rows: Uint32Array,
): ElementValues | null {
  if (!values || element) return values;
  return {
    ...values,
    basis: Array.from(rows, (row) => values.basis[row]),
    start: rows.map((row) => values.start[row]),
  };
}

/** `subMesh`, with the origin of each vertex. */
export function extract(mesh: Mesh, keep: (group: Group) => boolean): Extraction {
  const groups = mesh.groups.filter(keep);
  if (groups.length === 0) throw new InputError('No label is chosen, so the mesh would be empty.');
  const d = groups[0].d;
  const rows = mesh.cells.slice(0, d + 1).map((_, k) => selectedSimplices(mesh, select({ ...mesh, groups }, k)));
  const kept = rows.map((own, k) => someSimplices(mesh.cells[k], own));
  const toParent = usedVertices(
    mesh.nq,
    kept.flatMap(({ d: k, vertices }) => [vertices, nodesOfElements(mesh.cells[k], rows[k])]),
  );
  const index = renumbering(mesh.nq, toParent);
  for (const { vertices } of kept) for (let at = 0; at < vertices.length; at++) vertices[at] = index[vertices[at]];
  const cells = kept.map((own, k) => withElementNodes(own, mesh.cells[k], rows[k], index));
  const restrict = (values: Values): Values => {
    if (values.on === 'points') return { ...values, data: gather(values.data, values.components, toParent) };
    const byDimension = rows.map((own, k) => {
      const data = own.length > 0 ? values.byDimension[k] : null;
      return data && gather(data, values.components * (values.on === 'corners' ? k + 1 : 1), own);
    });
    const byElement =
      values.byElement && rows.map((own, k) => someElementValues(values.byElement?.[k] ?? null, mesh.cells[k], own));
    return { ...values, byDimension, ...(byElement && { byElement }) };
  };
  const geometry = { d, nq: toParent.length, q: gather(mesh.q, strideOf(mesh), toParent), cells, groups };
  const fields = mapFields(mesh.fields, restrict);
  return {
    mesh: { ...mesh, ...geometry, vertexIds: idsOf(mesh.vertexIds, toParent), labellings: [], fields },
    toParent,
  };
}

/** Some groups as a mesh of their own, with only the vertices that they use. Fields and the file's numbers follow. */
export function subMesh(mesh: Mesh, keep: (group: Group) => boolean): Mesh {
  return extract(mesh, keep).mesh;
}
