import { trimmed } from '../../model/grow.ts';
import { elementOf, type Group, newPartArray, type Simplices } from '../../model/mesh.ts';
import type { DerivedRun } from './boundary.ts';
import type { ElementLabels } from './rawMesh.ts';
import type { UnlabelledSimplices } from './split.ts';

/**
 * Makes the groups of one dimension, and gives each simplex its part. A part is a set of cells with the same labels, so
 * each code of the label column is one part. Each derived group adds a part, and takes a label above the file's own.
 */
export function labelCells(
  geometry: UnlabelledSimplices,
  source: ElementLabels,
  runs: readonly DerivedRun[],
): { cells: Simplices; groups: Group[] } {
  const { d, count, element } = geometry;
  const { column, labels, names } = source;
  const unused = 1 + labels.flat().reduce<number>((most, label) => Math.max(most, label ?? 0), 0);
  const groups = new Map<number, Group & { cells: number; parts: number[] }>();
  labels.forEach((own, part) => {
    for (const label of new Set(own ?? [unused])) {
      const name = own ? (names?.get(label) ?? '') : 'partition interfaces';
      const group = groups.get(label) ?? { d, label, name, derived: !own, cells: 0, parts: [] };
      group.cells += column.sizes[part];
      group.parts.push(part);
      groups.set(label, group);
    }
  });

  const partCount = labels.length + runs.length;
  const isAsInFile = !element && runs.length === 0;
  const part = isAsInFile ? trimmed(column.codes, column.length) : newPartArray(count, partCount);
  const { codes } = column;
  let simplex = isAsInFile ? count : 0;
  for (; simplex < count && elementOf(geometry, simplex) < column.length; simplex++)
    part[simplex] = codes[elementOf(geometry, simplex)];
  let end = column.length;
  runs.forEach(({ name, count: cells }, index) => {
    const label = unused + Number(labels.includes(null)) + index;
    groups.set(label, { d, label, name, derived: true, cells, parts: [labels.length + index] });
    for (end += cells; simplex < count && elementOf(geometry, simplex) < end; simplex++)
      part[simplex] = labels.length + index;
  });
  return {
    cells: { ...geometry, part, partCount },
    groups: [...groups.values()].sort((a, b) => a.label - b.label),
  };
}
