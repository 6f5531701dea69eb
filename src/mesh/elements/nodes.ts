import type { Values } from '../model/field.ts';
import { IndexList } from '../model/grow.ts';
import { elementOf, type Mesh, type Simplices } from '../model/mesh.ts';

/** All the nodes of the elements that some simplices came from, where the mesh keeps more than their corners. */
export function nodesOfElements(cells: Simplices, simplices: Iterable<number>): Uint32Array {
  const table = cells.elementNodes;
  const list = new IndexList();
  let last = -1;
  for (const simplex of table ? simplices : []) {
    const element = elementOf(cells, simplex);
    const size = element === last ? 0 : (table?.bases[table.kind[element]]?.size ?? 0);
    for (let node = 0; table && node < size; node++) list.push(table.nodes[table.start[element] + node]);
    last = element;
  }
  return list.toArray();
}

/** The highest order of the mesh's elements; 0 where they are all linear simplices. */
export function orderOfMesh({ cells }: Pick<Mesh, 'cells'>): number {
  return Math.max(0, ...cells.flatMap((own) => own.elementNodes?.bases.map((basis) => basis?.order ?? 0) ?? []));
}

/** The highest order of discontinuous values; 0 where they are linear on each simplex. */
export function orderOfValues(values: Values): number {
  const tables = values.on === 'points' ? [] : (values.byElement ?? []);
  return Math.max(
    0,
    ...tables.map((own) => own?.basis.reduce((most, basis) => Math.max(most, basis?.order ?? 0), 0) ?? 0),
  );
}

/** The highest order of the mesh's elements and fields; 0 where all is linear on the simplices. */
export function highestOrder(mesh: Mesh): number {
  return Math.max(orderOfMesh(mesh), ...mesh.fields.map(({ steps }) => orderOfValues(steps[0].values)));
}
