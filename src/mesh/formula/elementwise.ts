import { FormulaError, type Span } from './error.ts';
import type { Kernel } from './kernels.ts';
import { fromRows, matrixOf, padded, sizesFit, tensorNames } from './matrix.ts';
import type { FormulaProgram } from './program.ts';
import type { Quantity } from './terms.ts';

export interface Builtin {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  build(program: FormulaProgram, args: readonly Quantity[], span: Span): Quantity;
}

/** Tensors that are stored in different ways, written out alike. */
function aligned(program: FormulaProgram, args: readonly Quantity[], span: Span): readonly Quantity[] {
  const wide = args.filter(({ terms }) => terms.length > 1);
  const layouts = wide.map((arg) =>
    String(tensorNames(arg) ?? (arg.size && Math.min(...arg.size) > 1 ? arg.size : '')),
  );
  if (layouts.includes('') || new Set(layouts).size < 2) return args;
  const matrices = args.map((arg) => matrixOf(program, arg));
  const sizes = matrices.flatMap((rows) => (rows ? [[rows.length, rows[0].length]] : []));
  const [height, width] = [0, 1].map((side) => Math.max(...sizes.map((size) => size[side])));
  if (!sizes.every(([rows, columns]) => sizesFit(program, rows, height) && sizesFit(program, columns, width))) {
    throw new FormulaError(
      `Matrices of the sizes ${sizes.map((size) => size.join(' × ')).join(' and ')} do not go together.`,
      span,
    );
  }
  return matrices.map((rows, i) => (rows ? fromRows(padded(program, rows, height, width)) : args[i]));
}

/** Applies a kernel component by component; a scalar goes with every component of a vector or a matrix. */
export function elementwise(program: FormulaProgram, kernel: Kernel, given: readonly Quantity[], span: Span): Quantity {
  const args = aligned(program, given, span);
  const widest = args.reduce((a, b) => (b.terms.length > a.terms.length ? b : a));
  const width = widest.terms.length;
  for (const { terms } of args) {
    if (terms.length !== 1 && !sizesFit(program, terms.length, width)) {
      throw new FormulaError(`A vector of ${terms.length} components does not go with one of ${width}.`, span);
    }
  }
  const terms = widest.terms.map((_, k) =>
    program.apply(kernel, ...args.map((arg) => arg.terms[arg.terms.length === 1 ? 0 : k] ?? program.constant(0))),
  );
  return { ...widest, terms, unsureField: args.find(({ unsureField }) => unsureField !== undefined)?.unsureField };
}
