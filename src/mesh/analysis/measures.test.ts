import { expect, test } from 'vitest';
import { slice } from '../cut/slice.ts';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { interpolant } from '../fields/function.ts';
import { groupStatistics, largestError, numbersOf, perCell, withFields } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import { select } from '../model/selection.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { arrows } from './arrows.ts';
import { gradient } from './gradient.ts';
import { histogram, simplicesInRange } from './histogram.ts';
import { findElement, findVertex, probe } from './probe.ts';
import { cellMetric } from './quality.ts';
import { patchStatistics, selectionStatistics } from './statistics.ts';

const close = (value: number): number => expect.closeTo(value, 12);
const halves = gridMesh(3, 2, ([x]) => (x < 0.5 ? 1 : 2));

test('statistics of a linear field are exact per group, in all, and on a slice', () => {
  const u = evaluate(halves, 'x + 2*y - 4*z');
  expect(groupStatistics(halves, u)[1]).toMatchObject({
    l2: close(Math.sqrt(0.5 * (0.25 ** 2 + (0.25 + 4 + 16) / 12))),
    measure: close(0.5),
    measureWithData: close(0.5),
    integral: close(-0.125),
    mean: close(-0.25),
    min: { value: -3.5, position: [0.5, 0, 1] },
    max: { value: 3, position: [1, 1, 0] },
  });
  expect(selectionStatistics(halves, select(halves, 3), interpolant(halves, u))).toMatchObject({
    mean: close(-0.5),
    min: { value: -4 },
  });
  const cut = patchStatistics(slice(halves, select(halves, 3), [1, -1, 0, 0], u));
  expect(cut).toMatchObject({ measure: close(Math.SQRT2), mean: close(-0.5), max: { position: [1, 1, 0] } });
});

test('statistics leave out what is missing, and place cell data at centres', () => {
  const square = gridMesh(2, 1);
  const [half] = groupStatistics(
    square,
    perCell(square, (i) => [6, NaN][i]),
  );
  expect(half).toMatchObject({
    measure: 1,
    measureWithData: 0.5,
    integral: 3,
    mean: 6,
    min: { position: [2 / 3, 1 / 3, 0] },
  });
  expect(groupStatistics(square, evaluate(square, 'NaN'))[0]).toMatchObject({ mean: null, min: null, max: null });
});

test('a face takes the gradient of its cells, and a loose curve keeps its own', () => {
  const cube = hypercube({ cells: [2, 2, 2] });
  const flux = (formula: string, label: number): number =>
    selectionStatistics(cube, select(cube, 2, [label]), interpolant(cube, evaluate(cube, formula))).integral;
  expect([flux('grad(x + 2*y).x', 2), flux('grad(x^2).x', 1), flux('grad(x^2).x', 2)]).toEqual(
    [1, 0.5, 1.5].map(close),
  );

  const points = [
    [0, 0],
    [0, 1],
    [-1, 0],
    [1, 0],
    [2, 0],
  ];
  const mesh = meshOf(
    2,
    points,
    [
      [0, 1, 2],
      [0, 1, 3],
      [1, 0],
      [3, 4],
    ].map((vertices) => ({ vertices })),
  );
  const [, onSegments] = gradient(mesh, evaluate(mesh, 'max(x, 3*x) + y')).byDimension;
  expect([...(onSegments ?? [])]).toEqual([2, 1, 3, 0].map(close));
});

test('cell data of a split element lies at its centre, unless it differs inside', () => {
  const square = gridMesh(2, 1);
  const mesh = { ...square, cells: square.cells.with(2, { ...square.cells[2], element: Uint32Array.of(0, 0) }) };
  const places = (value: (simplex: number) => number): unknown[] => {
    const scalar = perCell(mesh, value);
    const vector = evaluate(withFields(mesh, { k: scalar }), '[k; 0]');
    const { count, q } = arrows(mesh, select(mesh, 2), vector, { frequency: 1, scale: 1, scalar: null });
    return [count, [...q.subarray(0, 3)], groupStatistics(mesh, scalar)[0].min?.position];
  };
  expect(places(() => 1)).toEqual([1, [0.5, 0.5, 0], [0.5, 0.5, 0]]);
  expect(places((simplex) => 1 + simplex)).toEqual([2, [2 / 3, 1 / 3, 0], [2 / 3, 1 / 3, 0]]);
});

test('the gradient on a slanted surface is tangential', () => {
  const mesh = mapMesh(gridMesh(2, 1), ['x', 'y', 'x']);
  expect(largestError(numbersOf(gradient(mesh, evaluate(mesh, '2*z + y'))), [1, 1, 1, 1, 1, 1])).toBeLessThan(1e-14);
});

test('quality is 1 for a regular tetrahedron of any size and 0 for a flat one', () => {
  const points = [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
    [0, 0, -1],
  ].map((p) => p.map((x) => x * 1e-9));
  const mesh = meshOf(3, points, [{ vertices: [0, 1, 2, 3] }, { vertices: [0, 1, 2, 4] }]);
  expect(largestError(numbersOf(cellMetric(mesh, 'quality')), [1, 0])).toBeLessThan(1e-9);
});

test('a histogram counts the selected cells, and brushing finds them again', () => {
  const line = hypercube({ cells: [10] });
  const values = perCell(line, (i) => (i === 9 ? NaN : 2 ** i));
  const all = select(line, 1);
  expect(histogram(line, all, values, { bins: 3 })).toEqual({
    edges: [1, 86, 171, 256],
    counts: [7, 1, 1],
    missing: 1,
    extremes: { min: 1, max: 256 },
  });
  expect(histogram(line, all, values, { bins: 3, logarithmic: true }).counts).toEqual([3, 3, 3]);
  expect(histogram(line, all, cellMetric(line, 'size'), { bins: 4 }).counts).toEqual([0, 0, 10, 0]);
  expect([...simplicesInRange(line, all, values, { min: 86, max: 256 })]).toEqual([7, 8]);
  expect(simplicesInRange(halves, select(halves, 3, [2]), evaluate(halves, 'z'), { min: 0, max: 0.5 })).toHaveLength(
    12,
  );
});

test('a probe reports the file’s numbers, and finds its way back from them', () => {
  const square = gridMesh(2, 1);
  const split = { ...square.cells[2], element: Uint32Array.of(0, 0), elementIds: Uint32Array.of(77) };
  const numbered = { ...square, vertexIds: Uint32Array.of(40, 30, 20, 10), cells: square.cells.with(2, split) };
  const mesh = withFields(numbered, { u: evaluate(square, 'x + 2*y') });
  expect(probe(mesh, { d: 2, simplex: 0, weights: [0.25, 0.5, 0.25] })).toMatchObject({
    position: [0.75, 0.25, 0],
    groups: [{ label: 1 }],
    elementId: 77,
    vertexIds: [40, 30, 10],
    nearestVertexId: 30,
    fields: [{ name: 'u', values: [1.25] }],
  });
  expect(findVertex(mesh, 20)).toEqual({
    vertex: 2,
    position: [0, 1, 0],
    point: { d: 2, simplex: 1, weights: [0, 1, 0] },
  });
  expect(findElement(mesh, 77)?.simplices).toEqual(Uint32Array.of(0, 1));
  expect([findVertex(mesh, 1), findVertex(square, 5), findElement(mesh, 1), findElement(square, 3)]).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(findElement(hypercube({ cells: [1, 1] }), 3)?.point.d).toBe(1);
});
