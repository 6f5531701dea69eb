import type { Mesh } from '../mesh/model/mesh.ts';
import { type PairCache, rememberPair } from '../mesh/spatial/memo.ts';
import { holdersOf } from '../mesh/surface/holders.ts';
import { groupKey } from './protocol.ts';

/** For the key of each group below the highest dimension, the keys of the highest groups whose cells it lies on. */
export type Contacts = ReadonlyMap<string, readonly string[]>;

const known: PairCache<Set<number>[]> = new WeakMap();

/** For each part of dimension `d`, the parts of the highest dimension that hold some of its simplices. */
export function holdingParts(mesh: Mesh, d: number): Set<number>[] {
  const [faces, top] = [mesh.cells[d], mesh.cells[mesh.d]];
  return rememberPair(known, faces.part, top.part, () => {
    const holders = holdersOf(mesh, d);
    const found = Array.from({ length: faces.partCount }, () => new Set<number>());
    for (let face = 0; face < faces.count; face++)
      for (const cell of holders(face)) found[faces.part[face]].add(top.part[cell]);
    return found;
  });
}

export function contactsOf(mesh: Mesh): Contacts {
  const keysOfPart = Array.from({ length: mesh.cells[mesh.d].partCount }, (): string[] => []);
  for (const group of mesh.groups)
    if (group.d === mesh.d) for (const part of group.parts) keysOfPart[part].push(groupKey(group));
  const lower = mesh.groups.filter((group) => group.d < mesh.d);
  return new Map(
    lower.map((group) => {
      const parts = group.parts.flatMap((part) => [...holdingParts(mesh, group.d)[part]]);
      return [groupKey(group), [...new Set(parts.flatMap((part) => keysOfPart[part]))]];
    }),
  );
}
