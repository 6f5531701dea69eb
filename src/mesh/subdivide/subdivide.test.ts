import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bareMesh } from '../derive/patchMesh.ts';
import { usedVertices, weld } from '../derive/weld.ts';
import { joinPolylines, type Patch, PlaneCoefs, patchStatistics } from '../index.ts';
import { straightMeasures } from '../model/measure.ts';
import { distance, pointAt } from '../model/vec3.ts';
import { loneFacets } from '../surface/facets.ts';
import { unpairedCandidates } from '../surface/unpaired.ts';
import { gmshBox, mshText, open, toBall } from '../testing/elements.ts';
import { subdivisionOf } from './detail.ts';
import { latticeOf } from './lattice.ts';

const SEED = 11;
const near = (value: number, share: number) =>
  expect.toSatisfy((got: number) => Math.abs(got - value) <= share * value, `within ${share} of ${value}`);
const ball = (type: number, n = 2) =>
  open({ 'ball.msh': mshText(gmshBox(type, n, toBall), { u: (x, y, z) => x + 2 * y + 2 * z }) });

/** The edges that only one triangle has, once vertices in one place are one. */
function openEdges({ count, nq, q, vertices }: Patch): number {
  const first = weld(q, 3, usedVertices(nq, [vertices]), 1e-10);
  return loneFacets(unpairedCandidates({ d: 2, count, vertices: vertices.map((vertex) => first[vertex]) }, nq)).length;
}

/** The length of the lines that a patch draws, counted once for each triangle that has them. */
function wireframeLength({ count, q, vertices, edges }: Patch): number {
  let sum = 0;
  for (let at = 0; at < 3 * count; at++) {
    const end = (k: number) => pointAt(q, vertices[at - (at % 3) + ((at + k) % 3)]);
    if (((edges?.[Math.floor(at / 3)] ?? 7) >> (at % 3)) & 1) sum += distance(end(1), end(2));
  }
  return sum;
}

test.each([1, 2, 3])('a lattice cuts the simplex of dimension %d into equal divisions', (d) => {
  const { points, vertices } = latticeOf(d, 4);
  const q = Float64Array.from(points.flatMap(([, x, y = 0, z = 0]) => [x, y, z]));
  const measures = straightMeasures(bareMesh({ d, nq: points.length, q, vertices }), d);
  expect([...measures]).toEqual(new Array(4 ** d).fill(expect.closeTo(1 / [1, 2, 6][d - 1], 12)));
});

test.each([11, 29, 92, 90, 14, 5])(
  'the skin of a ball of type %d is closed, and comes near its true area',
  async (type) => {
    const Th = await ball(type);
    const skin = Th.plot('u', { detail: 8 });
    expect([openEdges(skin), patchStatistics(skin).measure]).toEqual([
      0,
      near(Th.statistics('1', { d: 2 }).measure, 4e-3),
    ]);
  },
);

test(`slices of a cubic ball are discs, with whole isolines at the exact values (seed ${SEED})`, async () => {
  const Th = await ball(92, 3);
  const tenths = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 10);
  const property = fc.property(
    fc.tuple(tenths(-9, 9), tenths(-9, 9), tenths(1, 9)),
    tenths(-7, 7),
    (normal, offset) => {
      const plane = [...normal, -offset * Math.hypot(...normal)] as const;
      const area = Math.PI * (1 - offset ** 2);
      expect(patchStatistics(Th.slicemesh(plane)).measure).toEqual(near(area, 5e-3));
      expect(Th.statistics('1', { plane }).measure).toEqual(near(area, 1e-3));
      const [line, ...others] = joinPolylines(Th.sliceiso('x^2 + y^2 + z^2', plane, { isorange: 0.81 }));
      expect([others, line.closed, line.length]).toEqual([
        [],
        true,
        near(2 * Math.PI * Math.sqrt(0.81 - offset ** 2), 5e-3),
      ]);
      const { q } = Th.sliceiso('u', plane, { isorange: 0.1 });
      for (let at = 0; at < q.length; at += 3) expect(q[at] + 2 * q[at + 1] + 2 * q[at + 2]).toBeCloseTo(0.1, 10);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 4 });
}, 60_000);

test('a plane on the faces of elements, or on those of their subdivision, counts them once and draws the true edges', async () => {
  const Th = await open({ 'a.msh': mshText(gmshBox(12, 2), { u: (x, y) => x * x * y }) });
  for (const z of [0, 0.25, 0.3, 0.5, 1]) {
    for (const sign of [1, -1]) {
      const cut = Th.slice('u', [0, 0, sign, -sign * z], { detail: 4 });
      expect([patchStatistics(cut).measure, wireframeLength(cut)], `z = ${z}`).toEqual([
        near(1, 1e-12),
        near(8, 1e-12),
      ]);
    }
    expect(Th.statistics('u', { plane: [0, 0, 1, -z] }).integral).toBeCloseTo(1 / 6, 12);
  }
  expect(wireframeLength(Th.plotmesh())).toBeCloseTo(6 * 8, 10);
});

test('a smooth cut is capped, and an isosurface is round', async () => {
  const Th = await ball(29, 3);
  const half = Th.plot('u', { cutPlan: [PlaneCoefs([0, 0, 0.01], [1, 2, 3])], clip: 'smooth' });
  expect(patchStatistics(half).measure).toEqual(near(3 * Math.PI, 1e-2));
  const spheres = Th.isosurface('x^2 + y^2 + z^2', { isorange: [0.25, 0.64], colordata: 'u' });
  expect([openEdges(spheres), patchStatistics(spheres).measure]).toEqual([0, near(4 * Math.PI * 0.89, 5e-3)]);
  expect([spheres.level[0], spheres.level[spheres.count - 1]]).toEqual([0, 1]);
}, 30_000);

test('x² + y² on one 9-node quadrangle has round isolines', async () => {
  const Th = await open({
    'a.msh': mshText(
      gmshBox(10, 1, ([x, y]) => [2 * x - 1, 2 * y - 1, 0]),
      { u: (x, y) => x * x + y * y },
    ),
  });
  const [circle] = joinPolylines(Th.plotiso('u', { isorange: 0.64 }));
  expect([circle.closed, circle.length]).toEqual([true, near(1.6 * Math.PI, 3e-3)]);
});

test('linear simplices are never subdivided, and a mesh of order 1 keeps its P1 slices unless asked', async () => {
  expect(subdivisionOf((await open({ 'a.msh': mshText(gmshBox(4)) })).mesh, 8)).toMatchObject({
    divisions: 1,
    detail: 1,
  });
  const Th = await open({ 'a.msh': mshText(gmshBox(5)) });
  const integral = (detail?: number) => patchStatistics(Th.slice('x^2', [0, 0, 1, -0.3], { detail })).integral;
  expect([integral(), integral(16)]).toEqual([near(1 / 2, 1e-12), near(1 / 3, 3e-3)]);
  expect(() => integral(0)).toThrow(/detail must be/);
});

test('arrows stand on every node of a cubic element', async () => {
  const Th = await open({ 'a.msh': mshText(gmshBox(36, 2)) });
  const { count, q, values } = Th.plotVectorField('[1; 0]', { freq: 1, colordata: 'x^3 + y' });
  expect(count).toBe(49);
  for (let tail = 0; tail < 2 * count; tail += 2)
    expect(values?.[tail]).toBeCloseTo(q[3 * tail] ** 3 + q[3 * tail + 1], 10);
});
