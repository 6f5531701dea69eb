import type { Values } from '../model/field.ts';
import type { Kernel } from './kernels.ts';

/** A vector that depends on the element as well as on the point: the gradient of these values, or else the normal. */
export interface Local {
  readonly gradientOf: Values | null;
  readonly width: number;
}

/** One scalar of a formula. Terms form a graph without cycles, in which arguments have the smaller `order`. */
export type Term = { readonly order: number } & (
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'data'; readonly values: Values; readonly component: number }
  | { readonly kind: 'local'; readonly local: Local; readonly component: number }
  | { readonly kind: 'apply'; readonly kernel: Kernel; readonly args: readonly Term[] }
);

/** What an expression stands for: a scalar, a vector or a matrix. */
export interface Quantity {
  readonly terms: readonly Term[];
  readonly componentNames?: readonly string[];
  /** Set on a matrix that holds its terms row by row, and on a vector that was written out. A field's vector is a column. */
  readonly size?: readonly [rows: number, columns: number];
  /** The tensor field whose order of components its file does not state, if the terms are in that order. */
  readonly unsureField?: string;
}

/** The terms that `outputs` need, arguments first. */
export function stepsOf(outputs: readonly Term[]): Term[] {
  const needed = new Set(outputs);
  for (const term of needed) if (term.kind === 'apply') for (const arg of term.args) needed.add(arg);
  return [...needed].sort((a, b) => a.order - b.order);
}
