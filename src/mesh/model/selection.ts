import type { Mesh } from './mesh.ts';

/** The simplices of one dimension that some chosen groups hold, each once. */
export interface Selection {
  readonly d: number;
  /** Per part, the index in `mesh.groups` of the group it is shown as, or -1 where it is not selected. */
  readonly groupOfPart: Int32Array;
}

/**
 * Selects the groups of dimension `d` with these labels, or all of them. Where groups overlap,
 * a simplex is shown as the smallest, so that a catch-all group does not cover the others.
 */
export function select(mesh: Mesh, d: number, labels?: Iterable<number> | null): Selection {
  const wanted = labels ? new Set(labels) : null;
  const groupOfPart = new Int32Array(mesh.cells[d]?.partCount ?? 0).fill(-1);
  mesh.groups.forEach((group, index) => {
    if (group.d !== d || (wanted && !wanted.has(group.label))) return;
    for (const part of group.parts) {
      const holder = groupOfPart[part];
      if (holder < 0 || group.cells < mesh.groups[holder].cells) groupOfPart[part] = index;
    }
  });
  return { d, groupOfPart };
}
