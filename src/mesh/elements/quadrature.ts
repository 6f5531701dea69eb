import { remember } from '../spatial/memo.ts';
import { ReferencePoints } from './ReferencePoints.ts';
import { type ReferenceCell, SQUARE_PYRAMID } from './referenceCell.ts';

/** An integral over a reference cell is the sum of these weights times the values at these points. */
export interface QuadratureRule {
  readonly points: ReferencePoints;
  readonly weights: Float64Array;
}

interface QuadraturePoint {
  readonly xi: number[];
  readonly weight: number;
}

/** The Jacobi polynomial of degree `n` for the weight (1 − x)^alpha on [−1, 1], and its derivative. */
function jacobi(n: number, alpha: number, x: number): [value: number, slope: number] {
  let [before, value] = [1, (alpha + (alpha + 2) * x) / 2];
  for (let k = 2; k <= n; k++) {
    const s = 2 * k + alpha;
    const next = (s - 1) * (s * (s - 2) * x + alpha ** 2) * value - 2 * (k + alpha - 1) * (k - 1) * s * before;
    [before, value] = [value, next / (2 * k * (k + alpha) * (s - 2))];
  }
  const s = 2 * n + alpha;
  return [value, (n * (alpha - s * x) * value + 2 * n * (n + alpha) * before) / (s * (1 - x * x))];
}

/** Gauss's `n` points on [0, 1] for the weight (1 − t)^alpha. Newton's method finds each, with the earlier ones divided out. */
function gaussLine(n: number, alpha: number): QuadraturePoint[] {
  const roots: number[] = [];
  for (let k = 0; k < n; k++) {
    let x = -Math.cos(((2 * k + 1) * Math.PI) / (2 * n));
    if (k > 0) x = (x + roots[k - 1]) / 2;
    for (let step = 1, left = 100; Math.abs(step) > 1e-16 && left > 0; left--) {
      const [value, slope] = jacobi(n, alpha, x);
      step = value / (slope - value * roots.reduce((sum, root) => sum + 1 / (x - root), 0));
      x -= step;
    }
    roots.push(x);
  }
  return roots.map((x) => ({ xi: [(1 + x) / 2], weight: 1 / ((1 - x * x) * jacobi(n, alpha, x)[1] ** 2) }));
}

/** The rule on the cone from a base of dimension `d` to an apex, by layers that shrink towards the apex. */
function cone(base: readonly QuadraturePoint[], d: number, n: number): QuadraturePoint[] {
  return gaussLine(n, d).flatMap(({ xi: [height], weight }) =>
    base.map((below) => ({ xi: [...below.xi.map((x) => x * (1 - height)), height], weight: weight * below.weight })),
  );
}

function product(first: readonly QuadraturePoint[], second: readonly QuadraturePoint[]): QuadraturePoint[] {
  return second.flatMap((b) => first.map((a) => ({ xi: [...a.xi, ...b.xi], weight: a.weight * b.weight })));
}

const POINT: QuadraturePoint[] = [{ xi: [], weight: 1 }];

function samplesOf(cell: ReferenceCell, n: number): QuadraturePoint[] {
  const simplex = (d: number): QuadraturePoint[] => (d === 0 ? POINT : cone(simplex(d - 1), d - 1, n));
  if (cell !== SQUARE_PYRAMID) return cell.factors.map(simplex).reduce(product);
  const side = simplex(1).map(({ xi, weight }) => ({ xi: [2 * xi[0] - 1], weight: 2 * weight }));
  return cone(product(side, side), 2, n);
}

const rules = new WeakMap<ReferenceCell, QuadratureRule[]>();

/** With `n` points along each axis. It is exact up to degree 2n − 1, on a product in each factor. */
export function gaussRule(cell: ReferenceCell, n: number): QuadratureRule {
  const bySize = remember(rules, cell, () => []);
  if (!bySize[n]) {
    const samples = samplesOf(cell, n);
    const weights = Float64Array.from(samples, ({ weight }) => weight);
    bySize[n] = { points: ReferencePoints.of(samples.map(({ xi }) => xi)), weights };
  }
  return bySize[n];
}
