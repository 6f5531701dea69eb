import { trimmed } from '../../model/grow.ts';
import { type Group, newPartArray, type Simplices } from '../../model/mesh.ts';
import type { ElementLabels } from './draft.ts';
import type { Geometry } from './split.ts';

/** Labels one dimension's simplices. The codes of the labels' column serve as parts. */
export function labelCells(geometry: Geometry, source: ElementLabels): { cells: Simplices; groups: Group[] } {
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

  const part = element ? newPartArray(count, labels.length) : trimmed(column.codes, column.length);
  for (let simplex = 0; element && simplex < count; simplex++) part[simplex] = column.codes[element[simplex]];
  return {
    cells: { ...geometry, part, partCount: labels.length },
    groups: [...groups.values()].sort((a, b) => a.label - b.label),
  };
}
