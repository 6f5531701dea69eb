import { gradient } from '../analysis/gradient.ts';
import { type CellMetric, cellMetric } from '../analysis/quality.ts';
import { FormulaError, type Span } from './error.ts';
import { add, binary, choose, type Kernel, multiply, power, squareRoot, subtract, unary } from './kernels.ts';
import type { Program, Quantity, Term } from './program.ts';

interface Builtin {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  build(program: Program, args: readonly Quantity[], span: Span): Quantity;
}

/** Applies a kernel component by component; a scalar goes with every component of a vector. */
export function elementwise(program: Program, kernel: Kernel, args: readonly Quantity[], span: Span): Quantity {
  const widest = args.reduce((a, b) => (b.terms.length > a.terms.length ? b : a));
  const width = widest.terms.length;
  for (const { terms } of args) {
    // Files of 2D meshes often hold vectors with a third component of zero.
    const pads = terms.length === 2 && width === 3 && program.mesh.dim <= 2;
    if (terms.length !== 1 && terms.length !== width && !pads) {
      throw new FormulaError(`A vector of ${terms.length} components does not go with one of ${width}.`, span);
    }
  }
  const terms = widest.terms.map((_, k) =>
    program.apply(kernel, ...args.map((arg) => arg.terms[arg.terms.length === 1 ? 0 : k] ?? program.constant(0))),
  );
  return { terms, componentNames: widest.componentNames };
}

function fold(program: Program, kernel: Kernel, terms: readonly Term[]): Quantity {
  return { terms: [terms.reduce((a, b) => program.apply(kernel, a, b))] };
}

function pointwise(count: number, kernel: Kernel): Builtin {
  return { arity: [count, count], build: (program, args, span) => elementwise(program, kernel, args, span) };
}

/** Of one vector's components, or of several arguments. */
function extreme(kernel: Kernel): Builtin {
  return {
    arity: [1, Infinity],
    build: (program, args, span) =>
      args.length === 1
        ? fold(program, kernel, args[0].terms)
        : args.reduce((a, b) => elementwise(program, kernel, [a, b], span)),
  };
}

function metric(name: CellMetric): Builtin {
  return { arity: [0, 0], build: (program) => ({ terms: program.data(cellMetric(program.mesh, name)) }) };
}

function dot(program: Program, args: readonly Quantity[], span: Span): Quantity {
  if ((args[0].terms.length === 1) !== (args[1].terms.length === 1)) {
    throw new FormulaError('dot takes two vectors.', span);
  }
  return fold(program, add, elementwise(program, multiply, args, span).terms);
}

function requireVector({ terms }: Quantity, name: string, span: Span): void {
  if (terms.length === 2 || terms.length === 3) return;
  throw new FormulaError(`${name} takes vectors of 2 or 3 components, not of ${terms.length}.`, span);
}

/** The vector of `entry(j, k) − entry(k, j)`, or its third component alone. */
function skew(program: Program, planar: boolean, entry: (i: number, j: number) => Term | undefined): Quantity {
  const at = (i: number, j: number): Term => entry(i % 3, j % 3) ?? program.constant(0);
  return { terms: (planar ? [2] : [0, 1, 2]).map((i) => program.apply(subtract, at(i + 1, i + 2), at(i + 2, i + 1))) };
}

/** Per component, its derivative along each axis. */
function jacobian(program: Program, { terms }: Quantity): Term[][] {
  const { mesh } = program;
  const all = program.data(gradient(mesh, program.run(terms)));
  return terms.map((_, k) => all.slice(k * mesh.dim, (k + 1) * mesh.dim));
}

function div(program: Program, [v]: readonly Quantity[], span: Span): Quantity {
  const { dim } = program.mesh;
  if (v.terms.length !== dim) requireVector(v, 'div', span);
  const diagonal = jacobian(program, v).flatMap((row, k) => row[k] ?? []);
  return fold(program, add, diagonal);
}

function curl(program: Program, [v]: readonly Quantity[], span: Span): Quantity {
  requireVector(v, 'curl', span);
  const rows = jacobian(program, v);
  return skew(program, v.terms.length === 2 && program.mesh.dim <= 2, (axis, k) => rows[k]?.[axis]);
}

function cross(program: Program, [a, b]: readonly Quantity[], span: Span): Quantity {
  for (const vector of [a, b]) requireVector(vector, 'cross', span);
  const planar = a.terms.length === 2 && b.terms.length === 2;
  return skew(program, planar, (i, j) => a.terms[i] && b.terms[j] && program.apply(multiply, a.terms[i], b.terms[j]));
}

/** As in Matlab, a quotient within rounding of a whole number leaves nothing: `mod(0.3, 0.1)` is 0. */
function remainder(a: number, b: number): number {
  const quotient = a / b;
  const whole = Math.abs(quotient - Math.round(quotient)) <= Number.EPSILON * Math.abs(quotient);
  return whole && !Number.isInteger(b) ? 0 : a % b;
}

function mod(a: number, b: number): number {
  if (b === 0) return a;
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

const DEGREE = Math.PI / 180;
const FROM_MATH = [
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const),
  ...(['exp', 'expm1', 'log', 'log2', 'log10', 'log1p', 'cbrt', 'abs', 'sign', 'floor', 'ceil'] as const),
];
const OF_ONE: Record<string, (a: number) => number> = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
  ln: Math.log,
  fix: Math.trunc,
  round: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  sec: (a) => 1 / Math.cos(a),
  csc: (a) => 1 / Math.sin(a),
  cot: (a) => 1 / Math.tan(a),
  sech: (a) => 1 / Math.cosh(a),
  sind: (a) => (a % 180 === 0 ? 0 : Math.sin((a % 360) * DEGREE)),
  cosd: (a) => (Math.abs(a % 180) === 90 ? 0 : Math.cos((a % 360) * DEGREE)),
  deg2rad: (a) => a * DEGREE,
  rad2deg: (a) => a / DEGREE,
  heaviside: (a) => (Math.sign(a) + 1) / 2,
  double: (a) => a,
  isnan: (a) => Number(Number.isNaN(a)),
};
const OF_TWO: Record<string, (a: number, b: number) => number | boolean> = {
  atan2: Math.atan2,
  hypot: Math.hypot,
  mod,
  rem: remainder,
  xor: (a, b) => (a === 0) !== (b === 0),
};

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...Object.entries(OF_ONE).map(([name, apply]) => [name, pointwise(1, unary(apply))] as const),
  ...Object.entries(OF_TWO).map(([name, apply]) => [name, pointwise(2, binary(apply))] as const),
  ['sqrt', pointwise(1, squareRoot)],
  ['power', pointwise(2, power)],
  ['pow', pointwise(2, power)],
  ['if', pointwise(3, choose)],
  ['min', extreme(binary(Math.min))],
  ['max', extreme(binary(Math.max))],
  ['sum', { arity: [1, 1], build: (program, [v]) => fold(program, add, v.terms) }],
  ['dot', { arity: [2, 2], build: dot }],
  ['cross', { arity: [2, 2], build: cross }],
  [
    'norm',
    {
      arity: [1, 1],
      build: (program, [v], span) => elementwise(program, squareRoot, [dot(program, [v, v], span)], span),
    },
  ],
  ['grad', { arity: [1, 1], build: (program, [u]) => ({ terms: jacobian(program, u).flat() }) }],
  ['div', { arity: [1, 1], build: div }],
  ['curl', { arity: [1, 1], build: curl }],
  ['quality', metric('quality')],
  ['cellsize', metric('size')],
  ['volume', metric('measure')],
]);
