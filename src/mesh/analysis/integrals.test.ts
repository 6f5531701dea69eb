import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hypercube } from '../index.ts';
import { gmshBox, mshText, open, toBall } from '../testing/elements.ts';
import { extremeValue, figureText, rightDigits } from './digits.ts';

const close = (value: number, digits = 10) => expect.closeTo(value, digits);
const plain = (value: number, digits: number) => String(Number(value.toPrecision(digits)));

test('a formula is integrated as it is, not as its values at the vertices', () => {
  const Th = hypercube({ cells: [2, 1, 1] }).withField('u', 'x^2');
  // The error of linear interpolation on a step h is x(h − x).
  expect(Th.statistics('u - x^2')).toMatchObject({
    integral: close(1 / 24),
    l2: close(Math.sqrt(1 / 480)),
    max: { value: close(1 / 16) },
  });
  expect(Th.statistics('norm(grad(u - x^2))').l2).toBeCloseTo(Math.sqrt(1 / 12), 9);
  expect(Th.statistics((x, y) => Math.sin(x) * Math.exp(y)).integral).toBeCloseTo((1 - Math.cos(1)) * (Math.E - 1), 11);
  expect(Th.statistics('x^2*y^3', { plane: [0, 0, 1, -0.3] }).integral).toBeCloseTo(1 / 12, 12);
  expect([...Th.eval('u - x^2')].every((value) => value === 0)).toBe(true);
  expect(hypercube({ cells: [1, 1, 1, 1] }).statistics('x1^2*x4^3').integral).toBeCloseTo(1 / 12, 12);
});

test('the estimated error covers the true one, also at a jump, a kink or a singularity (seed 5)', () => {
  const property = fc.property(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 5, max: 95 }), (n, percent) => {
    const a = percent / 101;
    const Th = hypercube({ cells: [n, n] });
    for (const [formula, exact] of [
      [`x > ${a}`, 1 - a],
      [`abs(x - ${a})`, (a * a + (1 - a) ** 2) / 2],
      [`x^${a}`, 1 / (1 + a)],
      [`cos(${percent}*x)`, Math.sin(percent) / percent],
    ] as const) {
      const { integral, error } = Th.statistics(formula);
      expect(Math.abs(integral - exact), formula).toBeLessThanOrEqual(error.integral);
      expect(error.integral, formula).toBeLessThan(0.05);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 12 });
}, 60_000);

test('an extreme of zero between the nodes is zero, and a small one is not', () => {
  const Th = hypercube({ cells: [1, 1] }).map(['x - 0.31', 'y - 0.57']);
  expect(Th.statistics('x^2 + y^2').min).toEqual({ value: 0, position: [0, 0, 0] });
  expect(Th.statistics('x^2 + y^2 + 1e-9').min?.value).toBeCloseTo(1e-9, 12);
});

test('only the right digits are printed', () => {
  expect([
    rightDigits(0.04219, 3e-5, 8),
    rightDigits(123.456, 0.2, 8),
    rightDigits(1, 0, 8),
    rightDigits(1e-17, 1e-12, 8),
  ]).toEqual([3, 3, 8, 0]);
  const Th = hypercube({ cells: [3, 3] });
  const text = (formula: string) => figureText(Th.statistics(formula), 'integral', 8, plain);
  expect([text('exp(x)'), text('sin(2*pi*x)'), text('0'), text('NaN')]).toEqual(['1.7182818', '0', '0', 'NaN']);
  expect(['x - 1e-16', '1e-16*(x - 1)'].map((formula) => extremeValue(Th.statistics(formula), 'min'))).toEqual([
    0, -1e-16,
  ]);
  expect(text('x^2 + y^2 < 0.9')).toMatch(/^0\.7(1|07)?( ± 0\.0\d+)?$/);
});

test('the normal points out of the mesh, from the lower label to the higher, and along the plane of a slice', async () => {
  for (const cells of [[3], [2, 2], [2, 1, 2]]) {
    const position = `[${['x', 'y', 'z'].slice(0, cells.length).join(';')}]`;
    expect(
      hypercube({ cells })
        .map(`-${position}`)
        .statistics(`sum(${position} .* normal)`, { d: cells.length - 1 }).integral,
    ).toBeCloseTo(cells.length, 12);
  }
  const grid = gmshBox(3, 2);
  for (const [i, cell] of grid.cells.entries()) cell.label = i % 2 ? 1 : 2;
  grid.cells.push({ type: 1, nodes: grid.cells[0].nodes.slice(1, 3), label: 9 });
  expect((await open({ 'a.msh': mshText(grid) })).statistics('normal.x', { d: 1 }).integral).toBeCloseTo(-0.5, 12);
  const cube = hypercube({ cells: [2, 2, 2] });
  expect(cube.statistics('dot([1; 2; 3], normal)', { plane: [0, -2, 0, 0.6] }).integral).toBeCloseTo(-2, 12);
  expect(cube.statistics('normal.x').mean).toBeNull();
});

test("a flux takes its cells' gradient and conductivity, on a curved boundary too", async () => {
  const read = await open({ 'a.msh': mshText(gmshBox(29, 2, toBall), { u: (x, y) => x + 2 * y }) });
  const Th = read.withField('k', {
    on: 'cells',
    components: 1,
    byDimension: [null, null, null, new Float64Array(read.nme).fill(4)],
  });
  expect(Th.statistics('k * dot(grad(u + z^2), normal)', { d: 2 }).integral).toBeCloseTo(
    8 * Th.statistics('1').measure,
    6,
  );
});

test.each([3, 9, 10, 16, 21, 5, 6, 7, 11, 12, 13, 14, 17, 18, 29])(
  'the flux out of the derived boundary of Gmsh type %i is the integral of the divergence',
  async (type) => {
    const Th = await open({ 'a.msh': mshText(gmshBox(type, 2, ([x, y, z]) => [x + 0.2 * y * y, y, z + 0.1 * z * x])) });
    expect(Th.statistics('dot(grad(x^2 + 3*y), normal)', { d: Th.d - 1 }).integral).toBeCloseTo(
      2 * Th.statistics('1').measure,
      7,
    );
  },
);

test.each([
  [9, 1],
  [11, 2],
])(
  'a linear face of the quadratic type %i takes its gradient and its normal from that element',
  async (type, faceType) => {
    const grid = gmshBox(type, 2);
    const faces = grid.cells
      .map(({ nodes }) => nodes.slice(0, faceType + 2).filter((node) => [0, 1].includes(grid.points[node][0])))
      .filter((nodes) => nodes.length > faceType);
    grid.cells.push(...faces.map((nodes) => ({ type: faceType, nodes, label: 5 + grid.points[nodes[0]][0] })));
    const Th = await open({ 'a.msh': mshText(grid, { u: (x, y) => (x + 1) ** 2 + x * y }) });
    const flux = (labels: number) => Th.statistics('dot(grad(u), normal)', { d: faceType, labels }).integral;
    expect([flux(5), flux(6)]).toEqual([close(-2.5), close(4.5)]);
  },
);

test.each([4, 6])('in %i dimensions the position and a gradient are vectors, not tensors', (dim) => {
  const Th = hypercube({ cells: new Array(dim).fill(1) });
  expect([
    Th.statistics('@(q) q(2,:)').mean,
    Th.eval('@(q) sum(q^2)').at(-1),
    Th.statistics("sum(grad(x2)' .* grad(x2))").mean,
  ]).toEqual([close(0.5), dim, close(1)]);
});

test('a power has a derivative where its base is negative or zero, and high derivatives fit in a formula', () => {
  const Th = hypercube({ cells: [2, 2, 2] }).withField('n', '2 + 0*volume()');
  expect(Th.statistics('grad((x - 2)^n).x').integral).toBeCloseTo(-3, 9);
  expect(Th.statistics('grad(y^(2 + x)).x', { d: 2, labels: 3 })).toMatchObject({
    integral: 0,
    measureWithData: close(1),
  });
  const fourth = (u: string) => Th.statistics(`div(grad(div(grad(${u}))))`, { d: 0, labels: 1 }).measure;
  expect(fourth('exp(-(x^2 + y^2 + z^2))*sin(x*y)')).toBe(1);
  expect(Th.statistics('div(grad(div(grad(exp(x + y + z)))))').integral).toBeCloseTo(9 * (Math.E - 1) ** 3, 7);
});

test("a slice's extremes are searched for between its samples", () => {
  const { max } = hypercube({ cells: [1, 1, 1] }).statistics('1 - (y - 0.37)^2 - (z - 0.41)^2', {
    plane: [1, 0, 0, -0.43],
  });
  expect(max).toEqual({ value: close(1), position: [0.43, 0.37, 0.41].map((x) => close(x, 5)) });
});

test('the extremes on a slice of curved elements lie on its plane, and at its rim have only right digits', async () => {
  const Th = await open({ 'a.msh': mshText(gmshBox(92, 2, toBall)) });
  const plane = [0, 0, 1, -0.2] as const;
  expect(Th.statistics('z', { plane })).toMatchObject({ min: { value: close(0.2) }, max: { value: close(0.2) } });
  expect(Th.statistics('(x - 0.1)^2 + y^2 + z^2', { plane }).min?.value).toBeCloseTo(0.04, 10);
  expect(String(Th.statistics('x + 2*y', { plane }).max?.value)).toMatch(/^2\.(2|19\d{0,3})$/);
});
