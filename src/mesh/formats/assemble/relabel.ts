import { InputError } from '../../model/errors.ts';
import type { Mesh } from '../../model/mesh.ts';

/** The same geometry and fields, grouped by another of `mesh.labellings`. */
export function relabel(mesh: Mesh, name: string): Mesh {
  if (name === mesh.labelling) return mesh;
  const labelling = mesh.labellings.find((candidate) => candidate.name === name);
  if (!labelling) {
    const known = mesh.labellings.map((candidate) => `"${candidate.name}"`).join(', ') || `"${mesh.labelling}"`;
    throw new InputError(`The mesh cannot be labelled by "${name}". It offers ${known}.`);
  }
  return { ...mesh, ...labelling.build(), labelling: name };
}
