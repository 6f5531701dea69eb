import { selectionStatistics } from '../../analysis/statistics.ts';
import type { CellValues, Values } from '../../model/field.ts';
import type { Mesh } from '../../model/mesh.ts';
import { select } from '../../model/selection.ts';
import { interpolant } from '../function.ts';
import { withField } from '../steps.ts';

export function withFields(mesh: Mesh, fields: Record<string, Values>): Mesh {
  return Object.entries(fields).reduce((result, [name, values]) => withField(result, name, values), mesh);
}

/** A scalar on the highest simplices. */
export function perCell(mesh: Mesh, at: (simplex: number) => number): CellValues {
  const byDimension = mesh.cells.map(({ d, count }) =>
    d === mesh.d ? Float64Array.from({ length: count }, (_, simplex) => at(simplex)) : null,
  );
  return { on: 'cells', components: 1, byDimension };
}

/** The numbers at the points, or on the highest simplices. */
export function numbersOf(values: Values): number[] {
  return [...(values.on === 'points' ? values.data : (values.byDimension.at(-1) ?? []))];
}

/** The largest difference between two lists; NaN or Infinity where they cannot be compared. */
export function largestError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) return Infinity;
  return Array.from(actual).reduce((worst, value, i) => Math.max(worst, Math.abs(value - expected[i])), 0);
}

export function sumOf(numbers: ArrayLike<number>): number {
  return Array.from(numbers).reduce((sum, value) => sum + value, 0);
}

/** For each of the mesh's groups. */
export function groupStatistics(mesh: Mesh, values: Values) {
  return mesh.groups.map(({ d, label }) =>
    selectionStatistics(mesh, select(mesh, d, [label]), interpolant(mesh, values)),
  );
}
