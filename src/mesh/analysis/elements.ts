import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';

// The file's elements, each of which was split into consecutive simplices.

/**
 * The simplices that share a value of cell data with this one: all those of its element if they agree, as with a
 * file's field, and else itself alone, as with a gradient.
 */
export function sharingValue(mesh: Mesh, values: Values, d: number, simplex: number): [first: number, end: number] {
  const { element } = mesh.cells[d];
  const data = values.on === 'cells' && values.byDimension[d];
  if (!element || !data) return [simplex, simplex + 1];
  let [first, end] = [simplex, simplex + 1];
  while (first > 0 && element[first - 1] === element[simplex]) first--;
  while (end < element.length && element[end] === element[simplex]) end++;
  const { components } = values;
  for (let at = (first + 1) * components; at < end * components; at++)
    if (data[at] !== data[at - components]) return [simplex, simplex + 1];
  return [first, end];
}
