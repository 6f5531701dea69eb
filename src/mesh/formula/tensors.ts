import type { Builtin } from './elementwise.ts';
import { FormulaError, type Span } from './error.ts';
import { add, type Kernel, multiply, squareRoot, subtract } from './kernels.ts';
import {
  constantOf,
  determinant,
  fromRows,
  identity,
  inverse,
  matrixOf,
  padded,
  sizesFit,
  squareOf,
  sumOf,
  type TermMatrix,
  transpose,
} from './matrix.ts';
import type { FormulaProgram } from './program.ts';
import type { Quantity, Term } from './terms.ts';

const PAIRS = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
];

/** Jacobi's rotations. Unlike the formula for a cubic's roots, they lose no digits where two values are equal. */
function diagonalise(diagonal: Float64Array, opposite: Float64Array): void {
  for (let sweep = 0; sweep < 8 && (opposite[0] || opposite[1] || opposite[2]); sweep++) {
    for (const [p, q, r] of PAIRS) {
      if (opposite[r] === 0) continue;
      const theta = (diagonal[q] - diagonal[p]) / (2 * opposite[r]);
      const tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
      const cosine = 1 / Math.sqrt(tangent * tangent + 1);
      const [withP, withQ] = [opposite[q], opposite[p]];
      diagonal[p] -= tangent * opposite[r];
      diagonal[q] += tangent * opposite[r];
      opposite[q] = cosine * (withP - tangent * withQ);
      opposite[p] = cosine * (withQ + tangent * withP);
      opposite[r] = 0;
    }
  }
}

/** The eigenvalue of a given rank, from the smallest, of the symmetric part of an n × n matrix that comes row by row. */
function eigenvalue(n: number, rank: number, needsSymmetry: boolean): Kernel {
  const [diagonal, opposite] = [new Float64Array(3), new Float64Array(3)];
  return (out, count, _a, _b, _c, entries) => {
    for (let i = 0; i < count; i++) {
      let [size, skew] = [0, 0];
      for (const [p, q, r] of PAIRS) {
        const [upper, lower] = p < n && q < n ? [entries[p * n + q][i], entries[q * n + p][i]] : [0, 0];
        diagonal[p] = p < n ? entries[p * n + p][i] : 0;
        opposite[r] = (upper + lower) / 2;
        size += Math.abs(diagonal[p]) + Math.abs(opposite[r]);
        skew += Math.abs(upper - lower);
      }
      diagonalise(diagonal, opposite);
      out[i] = Number.isNaN(size) || (needsSymmetry && skew > 1e-6 * size) ? NaN : diagonal.subarray(0, n).sort()[rank];
    }
  };
}

/** A tensor of 2 or 3 rows. The gradient of a 3-vector on a 2D mesh gets its third column, of zeros. */
function tensorOf(program: FormulaProgram, quantity: Quantity, name: string, span: Span): TermMatrix {
  const rows = matrixOf(program, quantity);
  const n = rows ? Math.max(rows.length, rows[0].length) : 0;
  if (rows && n <= 3 && sizesFit(program, rows.length, rows[0].length)) return padded(program, rows, n, n);
  throw new FormulaError(`${name} takes a tensor of 2 × 2 or 3 × 3 components.`, span);
}

function eigenvalues(program: FormulaProgram, rows: TermMatrix, needsSymmetry: boolean): Term[] {
  return rows.map((_, rank) => program.apply(eigenvalue(rows.length, rank, needsSymmetry), ...rows.flat()));
}

/** A 2 × 2 tensor is a plane stress. */
function vonMises(program: FormulaProgram, rows: TermMatrix): Term {
  const s = padded(program, rows, 3, 3);
  const weighted = (weight: number, term: Term): Term =>
    program.apply(multiply, program.constant(weight), program.apply(multiply, term, term));
  const summands = PAIRS.flatMap(([p, q]) => [
    weighted(0.5, program.apply(subtract, s[p][p], s[q][q])),
    weighted(0.75, program.apply(add, s[p][q], s[q][p])),
  ]);
  return program.apply(squareRoot, sumOf(program, summands));
}

function trace(program: FormulaProgram, quantity: Quantity, span: Span): Term {
  const rows = matrixOf(program, quantity);
  const square =
    rows && sizesFit(program, rows.length, rows[0].length) ? rows : squareOf(program, quantity, 'trace', span);
  return sumOf(
    program,
    square.flatMap((row, i) => row[i] ?? []),
  );
}

function eye(program: FormulaProgram, size: Quantity, span: Span): Quantity {
  const n = constantOf(size);
  if (!Number.isInteger(n) || n < 1 || n > 16) throw new FormulaError('eye takes a whole number from 1 to 16.', span);
  return fromRows(identity(program, n));
}

const BUILDERS: Record<string, (program: FormulaProgram, a: Quantity, span: Span) => Quantity> = {
  eye,
  transpose,
  trace: (program, a, span) => ({ terms: [trace(program, a, span)] }),
  det: (program, a, span) => ({ terms: [determinant(program, squareOf(program, a, 'det', span), span)] }),
  inv: (program, a, span) => fromRows(inverse(program, squareOf(program, a, 'inv', span), span)),
  vonmises: (program, a, span) => ({ terms: [vonMises(program, tensorOf(program, a, 'vonmises', span))] }),
  principal: (program, a, span) => ({
    terms: eigenvalues(program, tensorOf(program, a, 'principal', span), false).reverse(),
  }),
  eig: (program, a, span) => ({ terms: eigenvalues(program, tensorOf(program, a, 'eig', span), true) }),
};

export const TENSOR_FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries(BUILDERS).map(([name, build]) => [
    name,
    { arity: [1, 1], build: (program, [a], span) => build(program, a, span) },
  ]),
);
