import type { CellValues } from '../model/field.ts';
import { simplexMeasures, straightMeasures } from '../model/measure.ts';
import { type Mesh, strideOf } from '../model/mesh.ts';

/**
 * `quality` is the mean ratio: 1 for a regular simplex and 0 for a flat one, whatever its size.
 * `size` is the longest edge, and `measure` the length, area or volume.
 */
export type CellMetric = 'quality' | 'size' | 'measure';

/** Calls `visit` with each simplex's largest and mean squared edge length. */
function visitEdges(mesh: Mesh, d: number, visit: (simplex: number, largest: number, mean: number) => void): void {
  const { q } = mesh;
  const stride = strideOf(mesh);
  const { count, vertices } = mesh.cells[d];
  const edges = (d * (d + 1)) / 2;
  for (let simplex = 0; simplex < count; simplex++) {
    const end = (simplex + 1) * (d + 1);
    let largest = 0;
    let sum = 0;
    for (let i = simplex * (d + 1); i < end; i++) {
      for (let j = i + 1; j < end; j++) {
        const a = vertices[i] * stride;
        const b = vertices[j] * stride;
        let square = 0;
        for (let k = 0; k < stride; k++) square += (q[a + k] - q[b + k]) * (q[a + k] - q[b + k]);
        sum += square;
        if (square > largest) largest = square;
      }
    }
    visit(simplex, largest, sum / edges);
  }
}

/** The measure of a regular simplex with edges of length 1. */
export function regularMeasure(d: number): number {
  return d === 0 ? 1 : (regularMeasure(d - 1) * Math.sqrt((d + 1) / (2 * d))) / d;
}

export function simplexMetric(mesh: Mesh, d: number, metric: CellMetric): Float64Array {
  if (metric === 'measure') return simplexMeasures(mesh, d);
  const data = metric === 'size' ? new Float64Array(mesh.cells[d].count) : straightMeasures(mesh, d);
  const regular = regularMeasure(d);
  visitEdges(mesh, d, (simplex, largest, mean) => {
    if (metric === 'size') data[simplex] = Math.sqrt(largest);
    else {
      const ratio = data[simplex] / regular;
      const square = d === 3 ? Math.cbrt(ratio * ratio) : d === 2 ? ratio : ratio ** (2 / d);
      data[simplex] = mean > 0 ? Math.min(1, square / mean) : 0;
    }
  });
  return data;
}

/** A measure of each simplex's quality or size, as a cell field. Points have none. */
export function cellMetric(mesh: Mesh, metric: CellMetric): CellValues {
  const byDimension = mesh.cells.map(({ d, count }) => (d > 0 && count > 0 ? simplexMetric(mesh, d, metric) : null));
  return { on: 'cells', components: 1, byDimension };
}
