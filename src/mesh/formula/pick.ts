import { componentNames } from '../fields/components.ts';
import { FormulaError, type Span } from './error.ts';
import type { Quantity, Term } from './program.ts';
import type { Token } from './tokens.ts';

function namesOf({ terms, componentNames: given }: Quantity): string[] {
  return componentNames({ components: terms.length, componentNames: given });
}

/** A symmetric tensor holds `xy` only, and it stands for `yx` too. */
function named(quantity: Quantity, name: string): Term | undefined {
  const names = namesOf(quantity);
  const lower = names.map((known) => known.toLowerCase());
  const wanted = name.toLowerCase();
  const mirrored = /^[xyz]{2}$/.test(wanted) ? lower.indexOf(wanted[1] + wanted[0]) : -1;
  const numbered = /^\d+$/.test(name) ? Number(name) - 1 : -1;
  const index = [names.indexOf(name), lower.indexOf(wanted), mirrored, numbered].find((found) => found >= 0);
  return quantity.terms[index ?? -1];
}

/** `v.x` or `s.xy`. */
export function pickByName(quantity: Quantity, component: Token): Quantity {
  const term = named(quantity, component.text);
  if (term) return { terms: [term] };
  const choices = namesOf(quantity).slice(0, 12).join(', ');
  const cause = quantity.terms.length === 1 ? 'a scalar has none' : `choose from ${choices}`;
  throw new FormulaError(`There is no component ${component.text}: ${cause}.`, component);
}

/** `v(1)` or a tensor's `s(1, 2)`, counted from 1. */
export function pickByIndex(quantity: Quantity, indices: readonly Quantity[], span: Span): Quantity {
  const numbers = indices.map(({ terms }) => (terms.length === 1 && terms[0].kind === 'constant' ? terms[0].value : 0));
  if (numbers.length === 0) return quantity;
  const axes = numbers.map((number) => 'xyz'[number - 1] ?? '?').join('');
  const term = numbers.length === 1 ? quantity.terms[numbers[0] - 1] : named(quantity, axes);
  if (term) return { terms: [term] };
  const { length } = quantity.terms;
  if (length === 1) throw new FormulaError('A scalar has no components. To multiply, write * before the (.', span);
  throw new FormulaError(`A component’s index is one whole number from 1 to ${length}.`, span);
}
