import { requireDrawable } from '../analysis/extent.ts';
import { InputError } from '../model/errors.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';

/** The simplices that go into a file, highest first. A computed boundary stays out, since reading computes it again. */
export function cellsToWrite(mesh: Mesh, notices: string[]): Simplices[] {
  requireDrawable(mesh);
  const isOwn = (d: number): boolean => d === mesh.d || mesh.groups.some((group) => group.d === d && !group.derived);
  const blocks = mesh.cells.filter(({ d, count }) => count > 0 && isOwn(d)).reverse();
  if (blocks.length === 0) throw new InputError('There are no cells to write.');
  if (blocks.some(({ element }) => element))
    notices.push('Elements are written as the simplices they were split into.');
  return blocks;
}

/** Hands out each name once, numbering the repeats. */
export function nameGiver(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(name); n++) name = `${wanted} (${n})`;
    taken.add(name);
    return name;
  };
}

/** Neither format can hold control characters in a name. */
export function printable(name: string): string {
  return name.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}
