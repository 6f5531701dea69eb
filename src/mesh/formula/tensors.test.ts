import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointReader } from '../fields/function.ts';
import { withComponentNames } from '../fields/naming.ts';
import { numbersOf, withFields } from '../fields/testing/fields.ts';
import type { Mesh } from '../model/mesh.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { ELEMENTARY } from './elementary.ts';
import { compileFormula, evaluate } from './evaluate.ts';

const row = (...data: number[]) => ({ on: 'points', components: data.length, data: new Float64Array(data) }) as const;
const point = withFields(meshOf(3, [[2, 0, 5]], [{ vertices: [0] }]), {
  v: row(1, 2, 3),
  s: row(11, 22, 33, 12, 23, 13),
  A: row(1, 2, 3, 4, 5, 6, 7, 8, 10),
  four: row(1, 2, 3, 4),
  principal: row(7, 8, 9),
});
const at = (formula: string, mesh: Mesh = point) =>
  numbersOf(evaluate(mesh, formula)).slice(0, evaluate(mesh, formula).components);
const close = (values: number[], digits = 10) => values.map((value) => expect.closeTo(value, digits));

test.each<[string, number[]]>([
  ["A'", [1, 4, 7, 2, 5, 8, 3, 6, 10]],
  ['A(2, :)', [4, 5, 6]],
  ['A(:, 2)', [2, 5, 8]],
  ['s(3, :)', [13, 23, 33]],
  ['A*v', [14, 32, 53]],
  ["v'*A", [30, 36, 45]],
  ["v'*v", [14]],
  ["[1 2; 3 4]^2'", [7, 15, 10, 22]],
  ["[1 2; 3 4]'^2'", [7, 10, 15, 22]],
  ["v*v'", [1, 2, 3, 2, 4, 6, 3, 6, 9]],
  ['[1 2; 3 4]*[0 1; 1 0]', [2, 1, 4, 3]],
  ['[1 2; 3 4]^2', [7, 10, 15, 22]],
  ['[1 2; 3 4].^2', [1, 4, 9, 16]],
  ['[1 2; 3 4]^-1', [-2, 1, 1.5, -0.5]],
  ['[1 1; 0 1]^13', [1, 13, 0, 1]],
  ['A^0 - eye(3) + A*inv(A)', [1, 0, 0, 0, 1, 0, 0, 0, 1]],
  ['[v, 2*v](3, 2)', [6]],
  ["[v'; 2*v'](2, :)", [2, 4, 6]],
  ['s + A', [12, 14, 16, 16, 27, 29, 20, 31, 43]],
  ['[trace(A), trace(s), det(A)]', [16, 66, -3]],
  ['[vonmises([5 0 0; 0 0 0; 0 0 0]), vonmises([0 2; 2 0]), vonmises(7*eye(3))]', [5, 2 * Math.sqrt(3), 0]],
  ['[principal([2 1; 1 2]); eig([2 1; 1 2])]', [3, 1, 1, 3]],
  ['principal(2)', [8]],
  ['atan2(-y, -x)', [-Math.PI]],
])('%s is what Matlab gives', (formula, values) => expect(at(formula)).toEqual(close(values)));

test.each([
  ['v*v', /dot\(a, b\)/],
  ["A*v'", /3 × 3 matrix cannot multiply a 1 × 3/],
  ['A^0.5', /whole number/],
  ['1/A', /write \.\//],
  ['[1 2; 3]', /rows .* differ/],
  ['det(v)', /square matrix/],
  ['A(4, :)', /up to 3 and 3/],
  ['A + [1 2; 3 4]', /do not go together/],
  ['vonmises(x)', /takes a tensor/],
])('%s is refused with its cause', (formula, cause) => expect(() => at(formula)).toThrow(cause));

test("a gradient's transpose is not the gradient, also for three components on a 2D mesh", () => {
  const strain = (v: string, mesh: Mesh) => at(`grad(${v}) + grad(${v})'`, mesh);
  expect(strain('[2*y; 0; 0]', gridMesh(3, 1))).toEqual(close([0, 2, 0, 2, 0, 0, 0, 0, 0]));
  expect(strain('[2*y; 0; 0]', gridMesh(2, 1))).toEqual(close([0, 2, 0, 2, 0, 0, 0, 0, 0]));
  expect(at('[grad([2*y; 3*x; 0]).yx, trace(grad([x; y; 0]))]', gridMesh(2, 1))).toEqual(close([3, 2]));
});

test('principal values have the invariants of their tensor, even where two are equal (seed 3)', () => {
  const entries = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 6, maxLength: 6 });
  const property = fc.property(entries, (values) => {
    const mesh = withFields(meshOf(3, [[0]], [{ vertices: [0] }]), { s: row(...values) });
    const [a, b, c] = at('principal(s)', mesh);
    const mises = Math.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2);
    expect([a + b + c, a * b * c, mises]).toEqual(close(at('[trace(s), det(s), vonmises(s)]', mesh), 11));
    expect(a >= b && b >= c).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
  expect([at("principal(v*v')"), at('eig(A)')]).toEqual([close([14, 0, 0], 13), [NaN, NaN, NaN]]);
});

test('an order of components that was assumed is told, and can be changed', () => {
  const noticesOf = (formula: string, mesh = point) => compileFormula(mesh, formula).notices;
  expect(['four.yy', '(2*four).xy', 'trace(four)'].map((formula) => noticesOf(formula))).toEqual(
    new Array(3).fill([expect.stringMatching(/order.*four.*xx, xy, yx, yy/)]),
  );
  expect(['four', 'four(2)', 'v.y', 'norm(A)'].flatMap((formula) => noticesOf(formula))).toEqual([]);
  const named = withComponentNames(point, 'four', ['xx', 'yy', 'zz', 'xy']);
  expect([at('[four.yy, trace(four), four(2, 1), four(1, 3)]', named), noticesOf('four.yy', named)]).toEqual([
    [2, 6, 4, 0],
    [],
  ]);
  expect(() => withComponentNames(point, 'four', ['xx'])).toThrow(/4 different names/);
});

test('the gradient of every function agrees with its differences', () => {
  const mesh = gridMesh(2, 1);
  const read = (formula: string, weights = [0.5, 0.3, 0.2]) =>
    pointReader(mesh, compileFormula(mesh, formula), 2)(0, weights);
  const calls = [...ELEMENTARY].map(
    ([name, [, count]]) => `${name}(${[name === 'acosh' ? '1 + x' : 'x + y/3', '0.3*x + y', 'x*y'].slice(0, count)})`,
  );
  for (const formula of [
    ...calls,
    'x/y',
    '-x^y',
    'min(x, y)',
    'max(x, y)',
    'norm([x; y])',
    'det([x y; y 1])',
    'x > y',
  ]) {
    // These weights move the point along x.
    const [after, before] = [1e-6, -1e-6].map((h) => read(formula, [0.5 - h, 0.3 + h, 0.2])[0]);
    expect(read(`grad(${formula})`)[0], formula).toBeCloseTo((after - before) / 2e-6, 6);
  }
  expect(read('div(grad(x^3 + x*y^2))')).toEqual(close([8 * 0.5]));
});

test('a sum over a symmetric tensor says that it counts shear once, and its remedy counts it twice', () => {
  const notices = (formula: string) =>
    compileFormula(point, formula).notices.filter((notice) => notice.includes('once'));
  expect(
    ['norm(s)', 'dot(s, s)', 'sum(s.*s)', 'norm(s*eye(3))', 'norm(A)'].map((each) => notices(each).length),
  ).toEqual([1, 1, 1, 0, 0]);
  expect(at('norm(s*eye(3))^2 - norm(s)^2')).toEqual(close([12 ** 2 + 23 ** 2 + 13 ** 2]));
});
