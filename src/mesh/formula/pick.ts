import { componentNames } from '../fields/components.ts';
import { FormulaError, type Span } from './error.ts';
import { constantOf, fromRows, matrixOf, noteOrder, tensorNames } from './matrix.ts';
import type { FormulaProgram } from './program.ts';
import type { Quantity, Term } from './terms.ts';
import type { Token } from './tokens.ts';

function namesOf({ terms, componentNames: given }: Quantity): string[] {
  return componentNames({ components: terms.length, componentNames: given });
}

/** A symmetric tensor holds `xy` only, and it stands for `yx` too. */
function named(quantity: Quantity, name: string): Term | undefined {
  const names = namesOf(quantity);
  const lower = names.map((known) => known.toLowerCase());
  const plain = tensorNames(quantity) ?? lower;
  const wanted = name.toLowerCase();
  const mirrored = /^[xyz]{2}$/.test(wanted) ? plain.indexOf(wanted[1] + wanted[0]) : -1;
  const numbered = /^\d+$/.test(name) ? Number(name) - 1 : -1;
  const index = [names.indexOf(name), lower.indexOf(wanted), plain.indexOf(wanted), mirrored, numbered].find(
    (found) => found >= 0,
  );
  return quantity.terms[index ?? -1];
}

/** `v.x` or `s.xy`. */
export function pickByName(program: FormulaProgram, quantity: Quantity, component: Token): Quantity {
  const term = named(quantity, component.text);
  if (!/^\d+$/.test(component.text)) noteOrder(program, quantity);
  if (term) return { terms: [term] };
  const choices = namesOf(quantity).slice(0, 12).join(', ');
  const cause = quantity.terms.length === 1 ? 'a scalar has none' : `choose from ${choices}`;
  throw new FormulaError(`There is no component ${component.text}: ${cause}.`, component);
}

/** An index, or null for a colon. */
export type Index = Quantity | null;

/** `A(1, 2)`, the row `A(1, :)` or the column `A(:, 2)`; null if the quantity is no matrix. */
function pickFromMatrix(
  program: FormulaProgram,
  quantity: Quantity,
  [i, j]: readonly Index[],
  span: Span,
): Quantity | null {
  const rows = matrixOf(program, quantity);
  if (!rows) return null;
  const chosen = <Item>(items: readonly Item[], index: Index): readonly Item[] => {
    const item = index && items[constantOf(index) - 1];
    if (item !== undefined) return item === null ? items : [item];
    throw new FormulaError(
      `The indices of this matrix are whole numbers up to ${rows.length} and ${rows[0].length}.`,
      span,
    );
  };
  return fromRows(chosen(rows, i).map((row) => chosen(row, j)));
}

/** Counted from 1. One index counts the components as they are stored; beside it, a colon changes nothing on a vector. */
export function pickByIndex(
  program: FormulaProgram,
  quantity: Quantity,
  indices: readonly Index[],
  span: Span,
): Quantity {
  const ofMatrix = indices.length === 2 && pickFromMatrix(program, quantity, indices, span);
  if (ofMatrix) return ofMatrix;
  const numbers = indices.flatMap((index) => (index ? constantOf(index) : []));
  if (numbers.length === 0) return quantity;
  const along = numbers.length === 2 && quantity.size?.[0] === 1 ? numbers.toReversed() : numbers;
  const term = along.slice(1).every((number) => number === 1) && quantity.terms[along[0] - 1];
  if (term) return { terms: [term] };
  const { length } = quantity.terms;
  if (length === 1) throw new FormulaError('A scalar has no components. To multiply, write * before the (.', span);
  throw new FormulaError(`A component’s index is one whole number from 1 to ${length}.`, span);
}
