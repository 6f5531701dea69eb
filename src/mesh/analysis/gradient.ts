import { SimplexBasis } from '../fields/basis.ts';
import { toPoints } from '../fields/convert.ts';
import { cornerReader } from '../fields/interpolate.ts';
import type { CellValues, Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';

/**
 * The gradient on each simplex, `mesh.dim` numbers per component; on a surface or a curve, its tangential part.
 * Cell data is first averaged to the vertices. A flat simplex has none.
 */
export function gradient(mesh: Mesh, values: Values): CellValues {
  const { dim } = mesh;
  const { components } = values;
  const source = values.on === 'cells' ? toPoints(mesh, values) : values;
  const byDimension = mesh.cells.map(({ d, count }) => {
    if (d === 0 || count === 0 || (values.on !== 'points' && !values.byDimension[d])) return null;
    const basis = new SimplexBasis(mesh, d);
    const { slopes, stride } = basis;
    const read = cornerReader(mesh, source, d);
    const data = new Float64Array(count * components * dim);
    for (let simplex = 0; simplex < count; simplex++) {
      const flat = !basis.load(simplex);
      for (let k = 0; k < components; k++) {
        const at = (simplex * components + k) * dim;
        const base = flat ? NaN : read(simplex, 0, k);
        for (let corner = 1; corner <= d; corner++) {
          const rise = read(simplex, corner, k) - base;
          for (let axis = 0; axis < dim; axis++) data[at + axis] += rise * slopes[corner * stride + axis];
        }
      }
    }
    return data;
  });
  return { on: 'cells', components: components * dim, byDimension };
}
