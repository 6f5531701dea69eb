import { requireDrawable } from '../analysis/extent.ts';
import { orderOfMesh } from '../elements/nodes.ts';
import { InputError } from '../model/errors.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { isSeams } from '../model/names.ts';

/** Seams come last among their simplices. They stay out of a file, since reading finds them again. */
export function withoutSeams(mesh: Mesh): Mesh {
  const seams = mesh.groups.find((group) => isSeams(group) && group.d < mesh.d);
  if (!seams) return mesh;
  const sides = mesh.cells[seams.d];
  const count = sides.part.indexOf(seams.parts[0]);
  const cells = mesh.cells.with(seams.d, {
    ...sides,
    count,
    vertices: sides.vertices.subarray(0, count * (seams.d + 1)),
  });
  return { ...mesh, cells, groups: mesh.groups.filter((group) => group !== seams) };
}

/** The simplices that go into a file, highest first. A computed boundary stays out, since reading computes it again. */
export function cellsToWrite(mesh: Mesh, notices: string[]): Simplices[] {
  requireDrawable(mesh);
  const isOwn = (d: number): boolean => d === mesh.d || mesh.groups.some((group) => group.d === d && !group.derived);
  const blocks = mesh.cells.filter(({ d, count }) => count > 0 && isOwn(d)).reverse();
  if (blocks.length === 0) throw new InputError('There are no cells to write.');
  if (blocks.some(({ element }) => element))
    notices.push('Elements are written as the simplices they were split into.');
  if (orderOfMesh(mesh) > 0) {
    const loss = orderOfMesh(mesh) > 1 ? 'high orders are lost' : 'values between the vertices may change';
    notices.push(`Those simplices are straight, and fields are linear on them: ${loss}.`);
  }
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
