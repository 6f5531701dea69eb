import { selectedSimplices } from '../analysis/selected.ts';
import { mapFields } from '../fields/steps.ts';
import { InputError } from '../model/errors.ts';
import type { Values } from '../model/field.ts';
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
  const vertices = new Uint32Array(rows.length * (d + 1));
  const part = newPartArray(rows.length, partCount);
  for (let i = 0; i < rows.length; i++) {
    for (let k = 0; k <= d; k++) vertices[i * (d + 1) + k] = cells.vertices[rows[i] * (d + 1) + k];
    part[i] = cells.part[rows[i]];
  }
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

/** `subMesh`, with the origin of each vertex. */
export function extract(mesh: Mesh, keep: (group: Group) => boolean): Extraction {
  const groups = mesh.groups.filter(keep);
  if (groups.length === 0) throw new InputError('No label is chosen, so the mesh would be empty.');
  const d = groups[0].d;
  const rows = mesh.cells.slice(0, d + 1).map((_, k) => selectedSimplices(mesh, select({ ...mesh, groups }, k)));
  const cells = rows.map((own, k) => someSimplices(mesh.cells[k], own));
  const toParent = usedVertices(
    mesh.nq,
    cells.map(({ vertices }) => vertices),
  );
  const index = renumbering(mesh.nq, toParent);
  for (const { vertices } of cells) for (let at = 0; at < vertices.length; at++) vertices[at] = index[vertices[at]];
  const restrict = (values: Values): Values => {
    if (values.on === 'points') return { ...values, data: gather(values.data, values.components, toParent) };
    const byDimension = rows.map((own, k) => {
      const data = own.length > 0 ? values.byDimension[k] : null;
      return data && gather(data, values.components * (values.on === 'corners' ? k + 1 : 1), own);
    });
    return { ...values, byDimension };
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
