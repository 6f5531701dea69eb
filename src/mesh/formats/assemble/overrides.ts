import { InputError } from '../../model/errors.ts';
import type { Field, Values } from '../../model/field.ts';
import type { Mesh, Simplices } from '../../model/mesh.ts';

/** Sets the dimension of space. Coordinates that this drops must be constant, or the mesh would be distorted. */
export function withSpaceDimension(mesh: Mesh, dim: number): Mesh {
  if (![1, 2, 3].includes(dim)) throw new InputError(`dim must be 1, 2 or 3, not ${dim}.`);
  if (dim < mesh.d) throw new InputError(`dim is ${dim}, but the mesh has elements of dimension ${mesh.d}.`);
  if (dim >= mesh.dim) return { ...mesh, dim };
  const notices = [...mesh.notices];
  for (let axis = dim; axis < mesh.dim; axis++) {
    if (mesh.q.some((value, i) => i % 3 === axis && value !== mesh.q[axis])) {
      throw new InputError(`dim is ${dim}, but ${'xyz'[axis]} varies over the mesh. Leave dim out.`);
    }
    if (mesh.q[axis] !== 0) notices.push(`The constant ${'xyz'[axis]} = ${mesh.q[axis]} was dropped.`);
  }
  return { ...mesh, dim, q: mesh.q.map((value, i) => (i % 3 < dim ? value : 0)), notices };
}

function noCells(d: number): Simplices {
  const none = { vertices: new Uint32Array(0), part: new Uint8Array(0), element: null, outline: null };
  return { ...none, d, count: 0, partCount: 0, elementIds: null };
}

/** Keeps the simplices of the listed dimensions only. */
export function withDimensions(mesh: Mesh, kept: readonly number[]): Mesh {
  const present = mesh.cells.filter((cells) => cells.count > 0).map((cells) => cells.d);
  const d = present.findLast((k) => kept.includes(k));
  if (d === undefined) {
    throw new InputError(`d is ${kept.join(', ')}, but the mesh has elements of dimension ${present.join(', ')} only.`);
  }
  const restrict = ({ cells, groups }: Pick<Mesh, 'cells' | 'groups'>): Pick<Mesh, 'cells' | 'groups'> => ({
    cells: cells.slice(0, d + 1).map((own, k) => (kept.includes(k) ? own : noCells(k))),
    groups: groups.filter((group) => kept.includes(group.d)),
  });
  const restrictValues = (values: Values): Values =>
    values.on === 'points'
      ? values
      : {
          ...values,
          byDimension: values.byDimension.slice(0, d + 1).map((data, k) => (kept.includes(k) ? data : null)),
        };
  const hasData = ({ steps }: Field): boolean =>
    steps.some(({ values }) => values.on === 'points' || values.byDimension.some((data) => data !== null));
  const fields = mesh.fields.map((field) => ({
    ...field,
    steps: field.steps.map(({ time, values }) => ({ time, values: restrictValues(values) })),
  }));
  return {
    ...mesh,
    ...restrict(mesh),
    d,
    labellings: mesh.labellings.map(({ name, build }) => ({ name, build: () => restrict(build()) })),
    fields: fields.filter(hasData),
  };
}
