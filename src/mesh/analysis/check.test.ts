import { describe, expect, test } from 'vitest';
import { hypercube } from '../derive/hypercube.ts';
import { mapMesh } from '../derive/map.ts';
import { patchMeasure } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { checkMesh } from './check.ts';

const summary = (mesh: Mesh): string[] => checkMesh(mesh).findings.map((f) => `${f.severity} ${f.kind} ${f.count}`);
const finding = (mesh: Mesh, kind: string) => checkMesh(mesh).findings.find((found) => found.kind === kind);
const triangles = (dim: number, points: number[][], ...lists: number[][]): Mesh =>
  meshOf(
    dim,
    points,
    lists.map((vertices) => ({ vertices })),
  );

function swapped(mesh: Mesh, swaps: (simplex: number) => boolean): Mesh {
  const { d } = mesh;
  const vertices = mesh.cells[d].vertices.slice();
  for (let i = 0; i < mesh.cells[d].count; i++) if (swaps(i)) vertices.subarray(i * (d + 1), i * (d + 1) + 2).reverse();
  return { ...mesh, cells: mesh.cells.with(d, { ...mesh.cells[d], vertices }) };
}

describe.each([1, 2, 3, 4])('a cube in %iD', (dim) => {
  const cube = hypercube({ cells: new Array(dim).fill(dim === 1 ? 12 : 4) });
  const { count } = cube.cells[dim];
  const axes = Array.from({ length: dim }, (_, axis) => `x${axis + 1}`);

  test.each(['x', '-x', '1e-9*x', '1e7 + x'])('is sound with its first coordinate mapped to %s', (first) => {
    expect(checkMesh(mapMesh(cube, axes.with(0, first)))).toEqual({ valid: true, findings: [] });
  });

  test('stays valid when half of its cells, or one region, are listed the other way round', () => {
    expect(summary(swapped(cube, (i) => i % 2 === 0))).toEqual([`note reversed ${count / 2}`]);
    expect(summary(swapped(cube, (i) => i < count / 8))).toEqual([`note reversed ${Math.ceil(count / 8)}`]);
  });

  test('has an inverted cell where a single one is', () => {
    expect(checkMesh(swapped(cube, (i) => i === 5))).toMatchObject({
      valid: false,
      findings: [{ kind: 'inverted', ids: [6] }],
    });
  });

  test('has exactly the cells beyond a fold inverted, whatever their vertex order', () => {
    const folded = mapMesh(cube, axes.with(0, 'min(x, 0.75) - 0.3*max(x - 0.75, 0)'));
    for (const mesh of [folded, swapped(folded, (i) => i % 3 === 0)]) {
      const inverted = finding(mesh, 'inverted');
      expect(inverted?.count).toBe(count / 4);
      expect(inverted?.positions.every(([x]) => x > 0.675 && x < 0.75)).toBe(true);
    }
  });

  test('has degenerate cells where a layer is squashed, and nothing inverted', () => {
    const errors = summary(mapMesh(cube, axes.with(0, 'min(x, 0.75)'))).filter((line) => line.startsWith('error'));
    expect(errors).toEqual([`error degenerate ${count / 4}`]);
  });
});

test('a face that lost its label is found, and a derived group does not cover it', () => {
  const cube = hypercube({ cells: [2, 2, 2] });
  const mesh = {
    ...cube,
    groups: cube.groups.map((group) => ({ ...group, derived: group.d === 2 && group.label === 6 })),
  };
  const [{ patch, positions, severity }] = checkMesh(mesh).findings;
  expect([severity, patch?.count, patch && patchMeasure(patch)]).toEqual(['warning', 8, 1]);
  expect(positions.map(([, , z]) => z)).toEqual(new Array(8).fill(1));
  const zeroed = cube.groups.map((group) =>
    group.d === 2 && group.label === 1 ? { ...group, label: 0, name: '' } : group,
  );
  expect(summary({ ...cube, groups: zeroed })).toEqual(['warning unlabelled 8']);
  expect(summary(gridMesh(2, 3))).toEqual(['note unlabelled 12', 'note reversed 9']);
});

test('vertices within rounding of each other are duplicates, unless unused', () => {
  const points = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1 + 1e-14, 0],
    [1, 1],
    [0, 0],
  ];
  const mesh = { ...triangles(2, points, [0, 1, 2], [3, 4, 2]), vertexIds: Uint32Array.of(10, 20, 30, 40, 50, 60) };
  expect(finding(mesh, 'duplicate')).toMatchObject({
    count: 2,
    ids: [20, 40],
    idsOf: 'vertices',
    patch: { d: 0, count: 2 },
  });
});

test('three cells on a face are an error in the plane, and a warning on a shell', () => {
  const fan = (dim: number, z: number): Mesh =>
    triangles(
      dim,
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0, -1],
        [1, 1, z],
      ],
      [0, 1, 2],
      [1, 0, 3],
      [0, 1, 4],
    );
  expect(summary(fan(2, 0))).toEqual(['error non-manifold 1', 'note unlabelled 6']);
  expect(checkMesh(fan(3, 1))).toMatchObject({ valid: true, findings: [{ positions: [[0.5, 0, 0]] }, {}] });
});

test('a surface may have a sharp edge, but not lie on itself', () => {
  const wedge = (z: number): Mesh =>
    triangles(
      3,
      [
        [0, 0],
        [1, 0],
        [0, 2],
        [0, 1, z],
      ],
      [0, 1, 2],
      [1, 0, 3],
    );
  expect(checkMesh(wedge(0.1)).valid).toBe(true);
  expect(finding(wedge(0), 'inverted')?.ids).toEqual([2]);
});

test('a split element is judged as a whole', () => {
  const quadrangle = (corner: number[]): Mesh => {
    const mesh = triangles(2, [[0, 0], corner, [2, 2], [0, 2]], [0, 1, 2], [0, 3, 2]);
    return { ...mesh, cells: mesh.cells.with(2, { ...mesh.cells[2], element: Uint32Array.of(0, 0) }) };
  };
  expect(summary(quadrangle([2, 0]))).toEqual(['note unlabelled 4']);
  expect(summary(quadrangle([1, 1]))).toEqual(['note unlabelled 4']);
  expect(summary(quadrangle([0.8, 1.2]))).toEqual(['warning distorted 1', 'note unlabelled 4']);
});
