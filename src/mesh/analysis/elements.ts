import type { Values } from '../model/field.ts';
import { endOfElement, firstOfElement, type Mesh } from '../model/mesh.ts';

// The file's elements, each of which was split into consecutive simplices.

/**
 * The simplices that share a value of cell data with this one: all those of its element if they agree, as with a
 * file's field, and else itself alone, as with a gradient.
 */
export function sharingValue(mesh: Mesh, values: Values, d: number, simplex: number): [first: number, end: number] {
  const { element } = mesh.cells[d];
  const data = values.on === 'cells' && values.byDimension[d];
  if (!element || !data) return [simplex, simplex + 1];
  const [first, end] = [firstOfElement({ element }, simplex), endOfElement({ element }, simplex)];
  const { components } = values;
  for (let at = (first + 1) * components; at < end * components; at++)
    if (data[at] !== data[at - components]) return [simplex, simplex + 1];
  return [first, end];
}
