import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import { Compiler, type Scope } from './compile.ts';

export type { Scope };

/** A formula's values on a mesh. A field named on its own is returned as it is, not copied. */
export function evaluate(mesh: Mesh, formula: string, scope: Scope = {}): Values {
  const compiler = new Compiler(mesh, scope);
  const { terms } = compiler.formula(formula);
  const [first] = terms;
  if (first.kind === 'data' && first.values.components === terms.length) {
    const { values } = first;
    const whole = terms.every((term, k) => term.kind === 'data' && term.values === values && term.component === k);
    if (whole) return values;
  }
  return compiler.program.run(terms);
}
