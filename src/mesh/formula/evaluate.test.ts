import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestError, numbersOf, perCell, withFields } from '../fields/testing/fields.ts';
import type { Mesh } from '../model/mesh.ts';
import { gridMesh, meshOf, sample } from '../testing/meshes.ts';
import { FormulaError } from './error.ts';
import { evaluate, type Scope } from './evaluate.ts';
import { formulaNames, quoteName, renameInFormula } from './rename.ts';

const row = (...data: number[]) => ({ on: 'points', components: data.length, data: new Float64Array(data) }) as const;
const point = withFields(meshOf(3, [[2, 3, 5]], [{ vertices: [0] }]), {
  v: row(3, 4, 12),
  s: row(11, 22, 33, 12, 23, 13),
  gap: row(NaN),
  'cell error': row(7),
  'a-b "c"': row(8),
  ['__proto__']: row(9),
});
const at = (formula: string, scope?: Scope): number[] => numbersOf(evaluate(point, formula, scope));

function failure(formula: string, scope?: Scope, mesh: Mesh = point): [string, string] {
  try {
    evaluate(mesh, formula, scope);
  } catch (error) {
    if (error instanceof FormulaError) return [formula.slice(error.start, error.end), error.message];
    throw error;
  }
  throw new Error(`${formula} was accepted`);
}

describe('at x = 2, y = 3, z = 5', () => {
  test.each<[string, ...number[]]>([
    ['-x^2', -4],
    ['-x**2 + y.**2', 5],
    ['2^-1', 0.5],
    ['2^-x*y', 0.75],
    ['2^3^2', 64],
    ['1./x', 0.5],
    ['2.^x + 2.*y', 10],
    ['1.e1 + .5 + 1d-1', 10.6],
    ['z - y - x', 0],
    ['12/x/y', 2],
    ['x² + y³', 31],
    ['3∗x.ˆ2−y´1', 8],
    ['x < y & y <= 2 | z ~= 4', 1],
    ['~x + !0', 1],
    ['x + 1 == y', 1],
    ['[y -x]', 3, -2],
    ['[y - x]', 1],
    ['[y-x]', 1],
    ['[y; -x];', 3, -2],
    ['[y (x -1) abs (-z)]', 3, 1, 5],
    ["[x, y]' * 2", 4, 6],
    ['@(a,b) a - b', -1],
    ['@(y,x) y - x', -1],
    ['@(x) x + 1', 3],
    ['@(t,x) x + t', 2],
    ['@(r,t) r + t', 5],
    ['u=@(x , y ) x .* ...\n y ;', 6],
    ['@(q)[2*q(1,:); q(2,:); q (3, :).^2]', 4, 3, 25],
    ['@(x) x(:,2)', 3],
    ['@(q) 2*q', 4, 6, 10],
    ['@(x,y) y;@(x,y) -x', 3, -2],
    ['w={@(x,y) y -1; @(a,b) -a};', 2, -2],
    ['[mod(-1,3) mod(1,-3) mod(x,0) mod(0.3,0.1) rem(-1,3)]', 2, -2, 2, 0, -1],
    ['[round(-2.5) round(2.5) fix(-2.7) sign(-x) sign(0)]', -3, 3, -2, -1, 0],
    ['[min(v) max(x, y, 1) sum(v) norm(v) dot(v, [1 0 1])]', 3, 3, 19, 13, 15],
    ['cross([1 0 0], [0 1 0])', 0, 0, 1],
    ['[v.x v(2) v.3 (2*v).z]', 3, 4, 12, 24],
    ['[s.xy s.yx s(3,1) s.zz]', 12, 12, 13, 33],
    ['cell error', 7],
    [' a-b "c" ', 8],
    ['"cell error" + "a-b ""c""" + __proto__', 24],
    ['if(x > y, gap, 1) + isnan(gap)', 2],
    ['cos(pi) + exp(0) + x1*x3', 10],
  ])('%s', (formula, ...expected) => {
    expect(largestError(at(formula), expected)).toBeLessThan(1e-14);
  });

  test.each(['gap^0', 'gap > 0', '~gap', 'max(gap, 1)', '0 & gap', 'if(gap, 1, 2)', 'sqrt(-x)', '1/(x - 2)'])(
    '%s is missing',
    (formula) => expect(at(formula)).toEqual([NaN]),
  );

  test.each([
    ['x + sinn(y)', 'sinn', /Unknown function sinn. Did you mean sin\?/],
    ['2*Gap', 'Gap', /Did you mean gap\?/],
    ['1 + "cell eror"', '"cell eror"', /Did you mean "cell error"\?/],
    ['constructor', 'constructor', /Unknown name/],
    ['2x', 'x', /operator such as \* is missing/],
    ['x(y + 1)', 'x(y + 1)', /write \* before/],
    ['cos(x + (y)', '(', /never closed/],
    ['x + y)', ')', /closes nothing/],
    ['x * ', '*', /missing after/],
    ['x % 2', '%', /mod\(a, b\)/],
    ['x = 2', '=', /write ==/],
    ['1 + atan2(x)', 'atan2(x)', /takes 2 arguments, not 1/],
    ['sin + 1', 'sin', /is a function/],
    ['v.w', 'w', /choose from x, y, z/],
    ['v(4)', 'v(4)', /from 1 to 3/],
    ['v + [x y]', '+', /2 components does not go with one of 3/],
    ['v * v', '*', /dot\(a, b\)/],
    ['@(a,b,c,d) a', '@(a,b,c,d) ', /only 3 coordinates/],
    ['', '', /Type a formula/],
  ])('%s is refused at its place', (formula, place, message) => {
    expect(failure(formula)).toEqual([place, expect.stringMatching(message)]);
  });
});

test('limits refuse deep and long formulas, but not long sums', () => {
  expect(failure(`${'('.repeat(3000)}x${')'.repeat(3000)}`)[1]).toMatch(/nest 100 levels/);
  expect(failure(`${'-'.repeat(3000)}x`)[1]).toMatch(/nest 100 levels/);
  expect(failure('x+'.repeat(6000))[1]).toMatch(/10000 characters/);
  expect(at(`${'x+'.repeat(4000)}x`)).toEqual([8002]);
  expect(at(`${'abs('.repeat(99)}x${')'.repeat(99)}`)).toEqual([2]);
});

test('definitions use each other, are computed once, and may not form a cycle', () => {
  const chain = (n: number, next: (name: string) => string): Scope => ({
    definitions: Array.from({ length: n }, (_, i) => ({ name: `f${i}`, formula: i ? next(`f${i - 1}`) : 'x' })),
  });
  const doubling = chain(61, (f) => `${f} + ${f}`);
  expect(at('f60', doubling)).toEqual([2 ** 61]);
  expect(
    failure(
      'f4999',
      chain(5000, (f) => f),
    )[1],
  ).toMatch(/too deeply/);
  expect(
    failure(
      'f60',
      chain(61, (f) => `[${f} ${f}]`),
    )[1],
  ).toMatch(/256 components/);
  const definitions = [
    { name: 'a', formula: 'b + 1' },
    { name: 'b', formula: '2*a' },
    { name: 'v', formula: '2*v' },
  ];
  expect(failure('x + a', { definitions })).toEqual(['a', 'In a: a is defined by itself: a → b → a.']);
  expect(at('v.x', { definitions })).toEqual([6]);
});

test('time picks the nearest step, and constants extend the coordinates', () => {
  const steps = [0, 1, 4].map((time) => ({ time, values: row(10 * time) }));
  const mesh = { ...point, fields: [{ name: 'u', steps }] };
  expect(evaluate(mesh, 'u', { time: 3 })).toBe(steps[2].values);
  expect(numbersOf(evaluate(mesh, 'u + t', { time: 2 }))).toEqual([12]);
  expect(at('@(a,b,c,d) a*d + x4', { constants: { x4: 7 } })).toEqual([21]);
});

test('values span several blocks, and mixing points with cells gives corners', () => {
  const grid = gridMesh(2, 30);
  const mesh = withFields(grid, { k: perCell(grid, (simplex) => simplex) });
  const expected = sample(mesh, (x, y) => 5 * Math.exp(-3 * (x * x + y * y)));
  expect(evaluate(mesh, '@(x,y) 5*exp(-3*(x.^2+y.^2))')).toEqual(expected);
  expect(evaluate(mesh, '2*k')).toEqual(perCell(grid, (simplex) => 2 * simplex));
  const mixed = evaluate(mesh, 'k + x');
  expect(mixed.on).toBe('corners');
  expect(numbersOf(mixed)).toEqual([...mesh.cells[2].vertices].map((v, i) => Math.floor(i / 3) + mesh.q[3 * v]));
});

test.each<[2 | 3, string, ...number[]]>([
  [2, 'grad(2*x - 3*y)', 2, -3],
  [3, 'grad([x + 2*y; 3*z])', 1, 2, 0, 0, 0, 3],
  [3, 'div([x; 2*y; 4*z])', 7],
  [2, 'curl([-y; x])', 2],
  [3, 'curl([2*z; 3*x; y])', 1, 2, 3],
  [2, 'dot(grad(x), [2 3 4])', 2],
  [2, '[quality() cellsize() volume()]', Math.sqrt(3) / 2, Math.SQRT1_2, 1 / 8],
])('in %iD, %s is the same on every cell', (dim, formula, ...expected) => {
  const mesh = gridMesh(dim, 2);
  const everywhere = Array.from({ length: mesh.cells[dim].count }, () => expected).flat();
  expect(largestError(numbersOf(evaluate(mesh, formula)), everywhere)).toBeLessThan(1e-13);
});

test('any text gives values or a FormulaError inside it', () => {
  const pieces = [...'xv12 ()[]{},;:@.\'"+-*/^=<~&²é😀', 'sin', 'max', '.*', '...', 'grad', '@(q)', 'q'];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));
  const holds = (text: string): boolean => {
    try {
      return evaluate(point, text).components > 0;
    } catch (error) {
      return error instanceof FormulaError && error.start <= error.end && error.end <= text.length;
    }
  };
  fc.assert(fc.property(texts, holds), { seed: 1, numRuns: 20_000 });
});

test('names are listed, quoted and renamed', () => {
  expect(formulaNames('@(x,t) sin(x) + v(1).x * "cell error" + t + v.y')).toEqual(['v', 'cell error', 't']);
  expect(formulaNames('cell error')).toEqual(['cell error']);
  expect(['u', 'θ2', 'a "b"', '2u'].map(quoteName)).toEqual(['u', 'θ2', '"a ""b"""', '"2u"']);
  expect(renameInFormula('u + uu + v.u + "u"*u(1)', 'u', 'a b')).toBe('"a b" + uu + v.u + "a b"*"a b"(1)');
  expect(renameInFormula('@(a) a + u', 'u', 'a')).toBe('@(a) a + "a"');
  expect(renameInFormula('@(u) u', 'u', 'w')).toBe('@(u) u');
  expect(renameInFormula('cell error', 'cell error', 'e')).toBe('e');
});
