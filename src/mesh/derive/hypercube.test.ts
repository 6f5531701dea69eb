import { describe, expect, test } from 'vitest';
import { largestError, numbersOf, perCell, sumOf, withFields } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import { groupMeasures, simplexMeasures } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import { hypercube } from './hypercube.ts';
import { hypercubeSize } from './hypercubeSize.ts';
import { mapMesh } from './map.ts';
import { section } from './section.ts';

const factorial = (n: number): number => (n ? n * factorial(n - 1) : 1);
const cornersOf = ({ cells }: Mesh, d: number): number[][] =>
  Array.from({ length: cells[d].count }, (_, i) => [...cells[d].vertices.slice(i * (d + 1), (i + 1) * (d + 1)).sort()]);

/** No facet has more than two cells, and those with one are exactly the labelled ones. */
function expectConforming(mesh: Mesh): void {
  const holders = new Map<string, number>();
  for (const corners of cornersOf(mesh, mesh.d)) {
    for (const key of corners.map((_, i) => corners.toSpliced(i, 1).join()))
      holders.set(key, (holders.get(key) ?? 0) + 1);
  }
  const unpaired = [...holders].filter(([, count]) => count !== 2);
  expect(unpaired.map(([key, count]) => `${key}×${count}`).sort()).toEqual(
    cornersOf(mesh, mesh.d - 1)
      .map((corners) => `${corners}×1`)
      .sort(),
  );
}

describe.each([[[5]], [[3, 2]], [[2, 3, 4]], [[2, 1, 3, 2]], [[2, 1, 2, 1, 2]], [[2, 1, 1, 2, 1, 2]]])(
  'cells %j',
  (cells) => {
    const dim = cells.length;
    const mesh = hypercube({ cells, box: cells.map((_, axis) => [-1, axis]) });

    test('has the size announced, and conforms', () => {
      expect(hypercubeSize(cells)).toEqual({ vertices: mesh.nq, simplices: mesh.cells[dim].count, refusal: null });
      expectConforming(mesh);
    });

    test('has every face of every dimension, with its exact measure', () => {
      for (let d = 0; d <= dim; d++) {
        const faces = (2 ** (dim - d) * factorial(dim)) / factorial(d) / factorial(dim - d);
        const labels = mesh.groups.filter((group) => group.d === d).map(({ label }) => label);
        expect(labels).toEqual(Array.from({ length: faces }, (_, i) => i + 1));
      }
      const isFree = (name: string, axis: number): boolean =>
        !name.includes(dim > 3 ? `x${axis + 1} ` : `${'xyz'[axis]} m`);
      const exact = mesh.groups.map(({ name }) =>
        cells.reduce((size, _, axis) => size * (isFree(name, axis) ? axis + 1 : 1), 1),
      );
      expect(largestError(groupMeasures(mesh), exact)).toBeLessThan(1e-9);
    });

    test('puts label 2i − 1 at the low end of axis i, and 2i at the high end', () => {
      const { vertices, part } = mesh.cells[dim - 1];
      const misplaced = vertices.filter((vertex, corner) => {
        const index = part[Math.floor(corner / dim)];
        return mesh.q[vertex * Math.max(3, dim) + (index >> 1)] !== (index % 2 ? index >> 1 : -1);
      });
      expect(misplaced).toHaveLength(0);
    });
  },
);

test('sizes and boxes that cannot be built are refused', () => {
  expect(hypercubeSize([120, 120, 120]).refusal).toBeNull();
  expect(() => hypercube({ cells: [1000, 1000, 1000] })).toThrow(/may take 1 GB/);
  expect(() => hypercube({ cells: new Array(500).fill(1) })).toThrow(/may take 1 GB/);
  expect(() => hypercube({ cells: [2, 0.5] })).toThrow(/whole number/);
  expect(() => hypercube({ cells: [2], box: [[1, 1]] })).toThrow(/Axis 1/);
});

test.each([
  [[0.37]],
  [[1 / 3]],
  [[0]],
  [[1]],
  [[0.2, 0.7]],
  [[0.1, 0.1]],
  [[1, 2 / 3]],
  [[0.2, 0, 0.5]],
  [[0.1, 0.5, 0.9]],
])('the section at %j is a conforming unit cube with its labels and fields', (at) => {
  const box = hypercube({ cells: [2, 1, 2, ...at.map(() => 3)] });
  const u = evaluate(box, `x - 2*y + 3*z + 5*x${box.dim}`);
  const cut = section(withFields(box, { u, k: perCell(box, () => 7) }), at);
  expect([3, 2, 1, 0].map((d) => cut.groups.filter((group) => group.d === d).length)).toEqual([1, 6, 12, 8]);
  expect(cut.groups.filter(({ d }) => d === 2).map(({ label }) => label)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(largestError(groupMeasures(cut), new Array(27).fill(1))).toBeLessThan(1e-12);
  expect(simplexMeasures(cut, 3).filter((volume) => volume < 1e-10)).toHaveLength(0);
  expectConforming(cut);
  const exact = evaluate(cut, `x - 2*y + 3*z + 5*${at.at(-1)}`);
  expect(largestError(numbersOf(evaluate(cut, 'u')), numbersOf(exact))).toBeLessThan(1e-12);
  expect(new Set(numbersOf(evaluate(cut, 'k')))).toEqual(new Set([7]));
});

test('a section follows a mapping, and is empty outside the mesh', () => {
  const sheared = mapMesh(hypercube({ cells: [2, 2, 2, 2] }), ['x', 'y', 'z', 'x4 + x']);
  expect(sumOf(simplexMeasures(section(sheared, [0.3]), 3))).toBeCloseTo(0.3, 12);
  expect(section(sheared, [3])).toMatchObject({ nq: 0, groups: [] });
  expect(() => section(sheared, [])).toThrow(/one number for each axis/);
});
