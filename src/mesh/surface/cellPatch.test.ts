import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyLabels, anyMesh, anyPlane, atCorners, cornersOf, RUNS, splitGrid } from '../cut/testing/scenes.ts';
import { listed, planeAt, selectedCells, slowSkin, valueError, wireframeLength } from '../cut/testing/slow.ts';
import { patchIntegral, patchMeasure } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { pointAt } from '../model/vec3.ts';
import { gridMesh, meshOf, sample } from '../testing/meshes.ts';
import { cellPatch, subsetPatch } from './cellPatch.ts';
import { groupOutlines } from './outline.ts';

const linear = ([x, y, z]: Vec3): number => 1 + x - 2 * y + 3 * z;
const jumping = (point: Vec3, cell: number): number => linear(point) + cell;
const anyPlanes = fc.array(anyPlane, { maxLength: 3 });

function keptCells(mesh: Mesh, labels: number[], planes: Plane[]): number[] {
  return selectedCells(mesh, select(mesh, mesh.d, labels)).filter((cell) =>
    planes.every((plane) => cornersOf(mesh.cells[mesh.d], cell).some((v) => planeAt(plane, pointAt(mesh.q, v)) < 0)),
  );
}

function sharesAcrossParts(mesh: Mesh, { d, vertices, parent }: Patch): boolean {
  const pairs = Array.from(vertices, (v, at) => `${v} ${mesh.cells[mesh.d].part[parent[Math.floor(at / (d + 1))]]}`);
  return new Set(pairs).size > new Set(vertices).size;
}

describe(`whole cells (seed ${RUNS.seed})`, () => {
  it('gives the skin of the kept tetrahedra', () => {
    const property = fc.property(anyMesh(3), anyLabels, anyPlanes, (mesh, labels, planes) => {
      const kept = keptCells(mesh, labels, planes);
      const skin = cellPatch(mesh, select(mesh, 3, labels), atCorners(mesh, jumping), { planes });
      expect(listed(skin)).toEqual(slowSkin(mesh, 3, kept));
      expect(valueError(skin, jumping)).toBe(0);
      expect(listed(subsetPatch(mesh, 3, Uint32Array.from(kept), null))).toEqual(listed(skin));
    });
    fc.assert(property, RUNS);
  });

  it('gives each separate group its own skin and vertices', () => {
    const property = fc.property(anyMesh(3), anyLabels, anyPlanes, (mesh, labels, planes) => {
      const skins = cellPatch(mesh, select(mesh, 3, labels), null, { planes, separate: true });
      expect(listed(skins)).toEqual(labels.flatMap((l) => slowSkin(mesh, 3, keptCells(mesh, [l], planes))).sort());
      expect(sharesAcrossParts(mesh, skins)).toBe(false);
    });
    fc.assert(property, { ...RUNS, numRuns: 30 });
  });

  it('gives the kept triangles, and the outline of each group', () => {
    const property = fc.property(anyMesh(2), anyLabels, anyPlanes, (mesh, labels, planes) => {
      const selection = select(mesh, 2, labels);
      const patch = cellPatch(
        mesh,
        selection,
        sample(mesh, (...point) => linear(point)),
        { planes },
      );
      expect([...patch.parent]).toEqual(keptCells(mesh, labels, planes));
      expect(valueError(patch, linear)).toBe(0);
      const outlines = labels.flatMap((label) => slowSkin(mesh, 2, keptCells(mesh, [label], [])));
      expect(listed(groupOutlines(mesh, selection))).toEqual(outlines.sort());
    });
    fc.assert(property, RUNS);
  });

  it('keeps or hides a split element as one, and draws its own edges only', () => {
    const cubes = splitGrid(3, 2);
    // One vertex is below the plane, and only two of the six tetrahedra of its cube hold it.
    const corner = cellPatch(cubes, select(cubes, 3), null, { planes: [[-1, 1, 1, 0.9]] });
    expect([corner.count, patchMeasure(corner), wireframeLength(corner)]).toEqual([12, 1.5, 6]);
    const squares = splitGrid(2, 2);
    const square = cellPatch(squares, select(squares, 2), null, { planes: [[-1, 1, 0, 0.9]] });
    expect([square.count, wireframeLength(square)]).toEqual([2, 2]);
  });

  it('selects among thousands of labels', () => {
    let label = 0;
    const mesh = gridMesh(3, 10, () => ++label);
    const everySecond = mesh.groups.map((group) => group.label).filter((l) => l % 2 === 0);
    const selection = select(mesh, 3, everySecond);
    expect(listed(cellPatch(mesh, selection, null))).toEqual(slowSkin(mesh, 3, selectedCells(mesh, selection)));
  });

  it('gives points and segments, with no data where their dimension has none', () => {
    const lists = [[0, 1, 2], [0, 1], [1, 2], [2]];
    const mesh = meshOf(
      2,
      [[0], [3], [3, 4]],
      lists.map((vertices) => ({ vertices })),
    );
    const segments = cellPatch(mesh, select(mesh, 1), atCorners(mesh, jumping));
    expect([patchMeasure(segments), [...(segments.values ?? [])]]).toEqual([7, Array(4).fill(Number.NaN)]);
    expect([...cellPatch(mesh, select(mesh, 0), null).q]).toEqual([3, 4, 0]);
    expect(cellPatch(mesh, select(mesh, 3), null, { planes: [[1, 0, 0, 0]] }).count).toBe(0);
    const clipped = cellPatch(mesh, select(mesh, 1), null, { planes: [[0, 1, 0, -1]], clip: 'smooth' });
    expect(patchMeasure(clipped)).toBe(4);
  });
});

describe('a smooth clip', () => {
  const cube = gridMesh(3, 4, ([x]) => (x < 0.5 ? 1 : 2));
  const all = select(cube, 3);
  const field = sample(cube, (...point) => linear(point));

  it.each<[string, Plane[], number]>([
    ['between vertices', [[1, 0, 0, -0.3]], 2 + 4 * 0.3],
    ['on inner faces', [[-1, 0, 0, 0.5]], 4],
    ['on the boundary, keeping all', [[1, 0, 0, -1]], 6],
    ['on the boundary, keeping nothing', [[1, 0, 0, 0]], 0],
    ['through vertices', [[1, 1, 1, -1]], 1.5 + Math.sqrt(3) / 2],
    [
      'by two planes',
      [
        [1, 0, 0, -0.3],
        [0, 1, 0, -0.5],
      ],
      2 * (0.15 + 0.3 + 0.5),
    ],
    [
      'by one plane twice',
      [
        [1, 0, 0, -0.3],
        [2, 0, 0, -0.6],
      ],
      2 + 4 * 0.3,
    ],
  ])('%s closes the solid', (_, planes, area) => {
    const solid = cellPatch(cube, all, field, { planes, clip: 'smooth' });
    expect(patchMeasure(solid)).toBeCloseTo(area, 12);
    expect(valueError(solid, linear)).toBeLessThan(1e-14);
  });

  it('can stay open, or separate its groups', () => {
    const options = { planes: [[0, 0, 1, -0.3] as const], clip: 'smooth' } as const;
    expect(patchMeasure(cellPatch(cube, all, null, { ...options, cap: false }))).toBeCloseTo(2.2, 12);
    const halves = cellPatch(cube, all, null, { ...options, separate: true });
    expect(patchMeasure(halves)).toBeCloseTo(3.2 + 0.6, 12);
    expect(sharesAcrossParts(cube, halves)).toBe(false);
  });

  it('draws no edge along the cut of a surface', () => {
    const squares = splitGrid(2, 2);
    const left = cellPatch(squares, select(squares, 2), null, { planes: [[1, 0, 0, -0.75]], clip: 'smooth' });
    expect(wireframeLength(left)).toBeCloseTo(2 + 3 * 0.75, 12);
  });

  it(`splits a surface into two patches that add up (seed ${RUNS.seed})`, () => {
    const crossing = anyPlane.filter(([a, b]) => a !== 0 || b !== 0);
    const property = fc.property(anyMesh(2), crossing, (mesh, [a, b, c, d]) => {
      const sides: Plane[][] = [[], [[a, b, c, d]], [[-a, -b, -c, -d]]];
      const [whole, below, above] = sides.map((planes) =>
        cellPatch(mesh, select(mesh, 2), atCorners(mesh, jumping), { planes, clip: 'smooth' }),
      );
      expect(patchIntegral(below) + patchIntegral(above)).toBeCloseTo(patchIntegral(whole), 7);
      expect([below.nq, valueError(below, jumping) < 1e-11]).toEqual([3 * below.count, true]);
    });
    fc.assert(property, RUNS);
  });
});
