import { InputError } from '../model/errors.ts';
import type { Mesh } from '../model/mesh.ts';

/** The orders in which solvers write a tensor's components, by their number. The first is assumed. */
export const TENSOR_ORDERS: Readonly<Record<number, readonly string[]>> = {
  4: ['xx xy yx yy', 'xx yx xy yy', 'xx yy zz xy', 'xx yy xy zz'],
  6: ['xx yy zz xy yz xz', 'xx yy zz xy xz yz', 'xx yy zz yz xz xy', 'xx xy xz yy yz zz', 'xx xy yy xz yz zz'],
  9: ['xx xy xz yx yy yz zx zy zz', 'xx yx zx xy yy zy xz yz zz'],
};

/** The same mesh, with these names for the components of one of its fields, in the order in which they are stored. */
export function withComponentNames(mesh: Mesh, name: string, componentNames: readonly string[]): Mesh {
  const field = mesh.fields.find((each) => each.name === name);
  if (!field) throw new InputError(`There is no field "${name}".`);
  const { components } = field.steps[0].values;
  if (componentNames.length !== components || new Set(componentNames).size < components) {
    throw new InputError(`"${name}" has ${components} components, so it takes ${components} different names.`);
  }
  return { ...mesh, fields: mesh.fields.map((each) => (each === field ? { ...field, componentNames } : each)) };
}
