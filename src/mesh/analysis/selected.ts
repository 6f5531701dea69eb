import type { Mesh } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';

/** The simplices of a selection that pass a test, in increasing order. */
export function selectedSimplices(
  mesh: Mesh,
  { d, groupOfPart }: Selection,
  keep?: (simplex: number) => boolean,
): Uint32Array {
  const cells = mesh.cells[d];
  const list = new Uint32Array(cells?.count ?? 0);
  let count = 0;
  for (let simplex = 0; simplex < list.length; simplex++) {
    if (groupOfPart[cells.part[simplex]] >= 0 && (!keep || keep(simplex))) list[count++] = simplex;
  }
  return count === list.length ? list : list.slice(0, count);
}
