import { gradient } from '../analysis/gradient.ts';
import { toPoints } from '../fields/average.ts';
import type { Values } from '../model/field.ts';
import { DEGREE, ELEMENTARY, larger, smaller } from './elementary.ts';
import { add, choose, type Kernel, negate, OPERATORS } from './kernels.ts';
import type { FormulaProgram } from './program.ts';
import { type Local, stepsOf, type Term } from './terms.ts';

// Derivatives of formulas by the chain rule, down to the gradients of their fields in each element.

/** Builds a term from an operator or a function, by its name. */
type Build = (name: string, ...args: (Term | number)[]) => Term;

/** Gives the derivative with respect to each argument. */
type DerivativeRule = (f: Build, a: Term, b: Term) => (Term | number)[];

const square = (f: Build, a: Term): Term => f('*', a, a);
const overRoot = (f: Build, top: number, below: Term): Term => f('/', top, f('sqrt', below));

/** What is not listed, such as `floor` or a comparison, is constant piece by piece. */
const RULES: Readonly<Record<string, DerivativeRule>> = {
  '+': () => [1, 1],
  '-': () => [1, -1],
  '*': (_, a, b) => [b, a],
  '/': (f, a, b) => [f('/', 1, b), f('/', f('*', -1, a), square(f, b))],
  '^': (f, a, b) => [
    f('if', b, f('*', b, f('^', a, f('-', b, 1))), 0),
    f('chain', f('log', f('abs', a)), f('^', a, b)),
  ],
  negate: () => [-1],
  min: (f, a, b) => [f('<=', a, b), f('>', a, b)],
  max: (f, a, b) => [f('>=', a, b), f('<', a, b)],
  sqrt: (f, a) => [overRoot(f, 0.5, a)],
  cbrt: (f, a) => [f('/', 1 / 3, square(f, f('cbrt', a)))],
  abs: (f, a) => [f('sign', a)],
  double: () => [1],
  sin: (f, a) => [f('cos', a)],
  cos: (f, a) => [f('*', -1, f('sin', a))],
  tan: (f, a) => [square(f, f('sec', a))],
  sec: (f, a) => [f('*', f('sec', a), f('tan', a))],
  csc: (f, a) => [f('*', -1, f('*', f('csc', a), f('cot', a)))],
  cot: (f, a) => [f('*', -1, square(f, f('csc', a)))],
  sind: (f, a) => [f('*', DEGREE, f('cosd', a))],
  cosd: (f, a) => [f('*', -DEGREE, f('sind', a))],
  deg2rad: () => [DEGREE],
  rad2deg: () => [1 / DEGREE],
  asin: (f, a) => [overRoot(f, 1, f('-', 1, square(f, a)))],
  acos: (f, a) => [overRoot(f, -1, f('-', 1, square(f, a)))],
  atan: (f, a) => [f('/', 1, f('+', 1, square(f, a)))],
  atan2: (f, a, b) => [b, f('*', -1, a)].map((top) => f('/', top, square(f, f('hypot', a, b)))),
  sinh: (f, a) => [f('cosh', a)],
  cosh: (f, a) => [f('sinh', a)],
  tanh: (f, a) => [square(f, f('sech', a))],
  sech: (f, a) => [f('*', -1, f('*', f('sech', a), f('tanh', a)))],
  asinh: (f, a) => [overRoot(f, 1, f('+', square(f, a), 1))],
  acosh: (f, a) => [overRoot(f, 1, f('-', square(f, a), 1))],
  atanh: (f, a) => [f('/', 1, f('-', 1, square(f, a)))],
  exp: (f, a) => [f('exp', a)],
  expm1: (f, a) => [f('exp', a)],
  log: (f, a) => [f('/', 1, a)],
  ln: (f, a) => [f('/', 1, a)],
  log2: (f, a) => [f('/', Math.LOG2E, a)],
  log10: (f, a) => [f('/', Math.LOG10E, a)],
  log1p: (f, a) => [f('/', 1, f('+', 1, a))],
  hypot: (f, a, b) => [a, b].map((top) => f('if', top, f('/', top, f('hypot', a, b)), 0)),
  mod: (f, a, b) => [1, f('*', -1, f('floor', f('/', a, b)))],
  rem: (f, a, b) => [1, f('*', -1, f('fix', f('/', a, b)))],
  chain: (_, a, b) => [b, a],
};

/** A product in which nothing times infinity is nothing: `norm(v)` is then level, not undefined, where `v` vanishes. */
const chain: Kernel = (out, n, a, b) => {
  for (let i = 0; i < n; i++) out[i] = b[i] === 0 && Math.abs(a[i]) === Infinity ? 0 : a[i] * b[i];
};

const KERNELS = new Map<string, Kernel>([
  ...Object.entries({ ...OPERATORS, negate, chain, min: smaller, max: larger }),
  ...[...ELEMENTARY].map(([name, [kernel]]) => [name, kernel] as const),
]);
const RULE_OF = new Map(Object.entries(RULES).map(([name, rule]) => [KERNELS.get(name), rule]));

/** Per axis; null for a term that is constant. */
type Slopes = readonly Term[] | null;

class Differentiator {
  private readonly gradients = new Map<Values | Local | Term, Term[]>();
  private readonly constants = new Map<number, Term>();
  private readonly slopes = new Map<Term, Slopes>();

  constructor(private readonly program: FormulaProgram) {}

  private readonly build: Build = (name, ...args) => {
    if (name === 'chain' && args[0] === 1 && typeof args[1] !== 'number') return args[1];
    return this.program.apply(KERNELS.get(name) ?? add, ...args.map((arg) => this.termOf(arg)));
  };

  private termOf(arg: Term | number): Term {
    if (typeof arg !== 'number') return arg;
    const constant = this.constants.get(arg) ?? this.program.constant(arg);
    this.constants.set(arg, constant);
    return constant;
  }

  /** One component's share of the gradient of some values, which are computed once for a `key`. */
  private gradientOf(key: Values | Local | Term, component: number, values: () => Values): Slopes {
    const { program } = this;
    const { dim } = program.mesh;
    if (!this.gradients.has(key)) {
      const gradientOf = values();
      this.gradients.set(key, program.local({ gradientOf, width: gradientOf.components * dim }));
    }
    return this.gradients.get(key)?.slice(component * dim, (component + 1) * dim) ?? null;
  }

  /** For what has no derivative of its own here, such as a gradient: that of its values, averaged to the vertices. */
  private recovered(key: Local | Term, component: number, terms: () => Term[]): Slopes {
    return this.gradientOf(key, component, () => toPoints(this.program.mesh, this.program.run(terms())));
  }

  private ofApplication(term: Extract<Term, { kind: 'apply' }>): Slopes {
    const { build, program } = this;
    const { kernel, args } = term;
    const inner = args.map((arg) => this.slopes.get(arg) ?? null);
    const axes = [...Array(program.mesh.dim).keys()];
    if (inner.every((slopes) => slopes === null)) return null;
    if (kernel === choose)
      return axes.map((axis) => build('if', args[0], inner[1]?.[axis] ?? 0, inner[2]?.[axis] ?? 0));
    if (args.length > 2) return this.recovered(term, 0, () => [term]);
    // Zero times the term keeps its missing values missing.
    const partials = RULE_OF.get(kernel)?.(build, args[0], args[1]) ?? args.map(() => build('*', 0, term));
    return axes.map((axis) =>
      inner
        .flatMap((slopes, i) => (slopes ? [build('chain', partials[i], slopes[axis])] : []))
        .reduce((a, b) => build('+', a, b)),
    );
  }

  private ofTerm(term: Term): Slopes {
    const { program } = this;
    if (term.kind === 'constant') return null;
    if (term.kind === 'apply') return this.ofApplication(term);
    if (term.kind === 'local') return this.recovered(term.local, term.component, () => program.local(term.local));
    const { values } = term;
    return this.gradientOf(values, term.component, () =>
      values.on === 'cells' ? toPoints(program.mesh, values) : values,
    );
  }

  jacobian(terms: readonly Term[]): Term[][] {
    for (const step of stepsOf(terms)) this.slopes.set(step, this.ofTerm(step));
    return terms.map((term) => [
      ...(this.slopes.get(term) ?? new Array(this.program.mesh.dim).fill(this.program.constant(0))),
    ]);
  }
}

/** Per term, its derivative along each axis. */
export function jacobian(program: FormulaProgram, terms: readonly Term[]): Term[][] {
  if (program.isPointwise) return new Differentiator(program).jacobian(terms);
  const { mesh } = program;
  const all = program.data(gradient(mesh, program.run(terms)));
  return terms.map((_, k) => all.slice(k * mesh.dim, (k + 1) * mesh.dim));
}
