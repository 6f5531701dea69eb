import { SimplexBasis } from '../../fields/basis.ts';
import { type Mesh, strideOf } from '../../model/mesh.ts';
import { resolutionOf } from '../extent.ts';
import { regularMeasure, simplexMetric } from '../quality.ts';

/** Thinner than this beside its longest edge, a cell is flat. Boundary layers stay many orders of magnitude above. */
const THINNEST = 1e-12;
/** Sheets that meet at less than a degree lie on each other. */
const FOLD_COSINE = Math.cos(Math.PI / 180);

/** Marks the highest simplices that have no height, as far as their coordinates can tell. */
export function flatSimplices(mesh: Mesh, measures: Float64Array): Uint8Array {
  const { d } = mesh;
  const sizes = simplexMetric(mesh, d, 'size');
  const regular = regularMeasure(d);
  const noise = resolutionOf(mesh, 0);
  const basis = new SimplexBasis(mesh, d);
  return new Uint8Array(sizes.length).map((_, simplex) => {
    const least = Math.max(THINNEST * sizes[simplex], noise);
    // Only a cell of hardly any measure is worth the exact test.
    let bound = 100 * regular * least;
    for (let k = 1; k < d; k++) bound *= sizes[simplex];
    if (measures[simplex] > bound) return 0;
    if (!basis.load(simplex)) return 1;
    for (let corner = 0; corner <= d; corner++) if (basis.height(corner) <= least) return 1;
    return 0;
  });
}

/** Marks the simplices whose vertex order has a negative determinant, in a mesh that fills its space. */
export function negativeSimplices(mesh: Mesh): Uint8Array {
  const { d, q } = mesh;
  const { count, vertices } = mesh.cells[d];
  const stride = strideOf(mesh);
  const rows = new Float64Array(d * d);
  return new Uint8Array(count).map((_, simplex) => {
    const origin = vertices[simplex * (d + 1)] * stride;
    for (let i = 0; i < d; i++) {
      const corner = vertices[simplex * (d + 1) + i + 1] * stride;
      for (let k = 0; k < d; k++) rows[i * d + k] = q[corner + k] - q[origin + k];
    }
    let flips = 0;
    for (let k = 0; k < d; k++) {
      let pivot = k;
      for (let i = k + 1; i < d; i++) if (Math.abs(rows[i * d + k]) > Math.abs(rows[pivot * d + k])) pivot = i;
      for (let j = k; j < d && pivot !== k; j++) {
        const held = rows[k * d + j];
        rows[k * d + j] = rows[pivot * d + j];
        rows[pivot * d + j] = held;
      }
      flips += Number(pivot !== k) + Number(rows[k * d + k] < 0);
      for (let i = k + 1; i < d; i++) {
        const factor = rows[i * d + k] / rows[k * d + k];
        for (let j = k + 1; j < d; j++) rows[i * d + j] -= factor * rows[k * d + j];
      }
    }
    return flips & 1;
  });
}

/** On a surface or a curve: whether the simplices that share a facet leave it in the same direction. */
export function foldTest(mesh: Mesh): (facet: number, twin: number) => boolean {
  const corners = mesh.d + 1;
  const [a, b] = [new SimplexBasis(mesh, mesh.d), new SimplexBasis(mesh, mesh.d)];
  return (facet, twin) => {
    if (!a.load(Math.floor(facet / corners)) || !b.load(Math.floor(twin / corners))) return false;
    const [i, j] = [facet % corners, twin % corners];
    let product = 0;
    for (let k = 0; k < a.stride; k++) product += a.slopes[i * a.stride + k] * b.slopes[j * a.stride + k];
    return product * a.height(i) * b.height(j) > FOLD_COSINE;
  };
}
