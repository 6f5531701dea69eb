/** Fills the first `n` places of `out` from blocks of arguments. A missing argument (NaN) gives a missing result. */
export type Kernel = (
  out: Float64Array,
  n: number,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  all: readonly Float64Array[],
) => void;

// Arithmetic has a loop each, since a shared loop would call through a pointer for every value.

export const add: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = a[i] + b[i];
};
export const subtract: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
};
export const multiply: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = a[i] * b[i];
};
export const divide: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = a[i] / b[i];
};
export const negate: Kernel = (out, n, a) => {
  for (let i = 0; i < n; i++) out[i] = -a[i];
};
export const squareRoot: Kernel = (out, n, a) => {
  for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
};
export const power: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = b[i] === 2 ? a[i] * a[i] : Number.isNaN(a[i]) ? NaN : a[i] ** b[i];
};
export const choose: Kernel = (out, n, condition, a, b) => {
  for (let i = 0; i < n; i++) out[i] = Number.isNaN(condition[i]) ? NaN : condition[i] ? a[i] : b[i];
};

export function unary(apply: (a: number) => number): Kernel {
  return (out, n, a) => {
    for (let i = 0; i < n; i++) out[i] = apply(a[i]);
  };
}

export function binary(apply: (a: number, b: number) => number | boolean): Kernel {
  return (out, n, a, b) => {
    for (let i = 0; i < n; i++) out[i] = Number.isNaN(a[i]) || Number.isNaN(b[i]) ? NaN : Number(apply(a[i], b[i]));
  };
}

export const not = unary((a) => (Number.isNaN(a) ? a : Number(a === 0)));

const and = binary((a, b) => a !== 0 && b !== 0);
const or = binary((a, b) => a !== 0 || b !== 0);

export const OPERATORS: Readonly<Record<string, Kernel>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '.*': multiply,
  '/': divide,
  './': divide,
  '^': power,
  '.^': power,
  '<': binary((a, b) => a < b),
  '<=': binary((a, b) => a <= b),
  '>': binary((a, b) => a > b),
  '>=': binary((a, b) => a >= b),
  '==': binary((a, b) => a === b),
  '~=': binary((a, b) => a !== b),
  '&': and,
  '&&': and,
  '|': or,
  '||': or,
};
