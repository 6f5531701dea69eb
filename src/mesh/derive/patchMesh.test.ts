import { expect, test } from 'vitest';
import { checkMesh } from '../analysis/check.ts';
import { isosurface } from '../cut/isosurface.ts';
import { slice } from '../cut/slice.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Mesh } from '../model/mesh.ts';
import { type Plane, planeThrough } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { pointAt } from '../model/vec3.ts';
import { boundaryFacets } from '../testing/facets.ts';
import { gridMesh, meshOf, sample } from '../testing/meshes.ts';
import { mapMesh } from './map.ts';
import { patchToMesh } from './patchMesh.ts';

/** Vertices − edges + triangles: 1 for each disc and 2 for a sphere. A seam left open changes it. */
function eulerNumber({ nq, cells }: Mesh): number {
  return nq - (3 * cells[2].count + boundaryFacets(cells[2], nq).count) / 2 + cells[2].count;
}

const faults = (mesh: Mesh): string[] =>
  checkMesh(mesh).findings.flatMap(({ kind, severity }) => (severity === 'note' ? [] : kind));

// Enough cells for some dozens of blocks.
const cube = gridMesh(3, 10, ([x]) => (x < 0.5 ? 1 : 2));

test.each([0, 5e6])('a slice at %d from the origin is one sheet, with or without a field that jumps', (far) => {
  const mesh = mapMesh(cube, [`x + ${far}`, 'y', 'z']);
  const planes: Plane[] = [
    planeThrough([far + 0.43, 0.5, 0.52], [0.3, -0.5, 0.8]),
    planeThrough([far + 0.5, 0.5, 0.5], [0, 0, 1]),
    planeThrough([far + 0.5, 0.5, 0.5], [1, 1, 1]),
  ];
  for (const plane of planes) {
    for (const scalar of [null, evaluate(mesh, 'volume()')]) {
      const cut = patchToMesh(mesh, slice(mesh, select(mesh, 3), plane, scalar));
      expect([eulerNumber(cut), faults(cut)], `${plane}`).toEqual([1, []]);
    }
  }
});

test('an isosurface is closed', () => {
  const radius = sample(cube, (x, y, z) => Math.hypot(x - 0.5, y - 0.5, z - 0.5));
  const sphere = patchToMesh(cube, isosurface(cube, select(cube, 3), radius, [0.37], null));
  expect([eulerNumber(sphere), faults(sphere)]).toEqual([2, []]);
});

test('bodies that touch without sharing vertices stay apart, and each is whole', () => {
  const { nq, q, cells } = gridMesh(3, 3);
  const points = Array.from({ length: nq }, (_, vertex) => pointAt(q, vertex));
  const body = (first: number): { vertices: number[] }[] =>
    Array.from({ length: cells[3].count }, (_, cell) => ({
      vertices: Array.from(cells[3].vertices.subarray(4 * cell, 4 * cell + 4), (vertex) => vertex + first),
    }));
  const mesh = meshOf(3, [...points, ...points.map(([x, y, z]) => [x + 1, y, z])], [...body(0), ...body(nq)]);
  const cutWith = (formula: string): Mesh =>
    patchToMesh(mesh, slice(mesh, select(mesh, 3), [0, 0, 1, -0.45], evaluate(mesh, formula)));
  // Each body's section has a vertex at every half step of the grid.
  expect(['x', 'volume()'].map((formula) => cutWith(formula).nq)).toEqual([2 * 7 ** 2, 2 * 7 ** 2]);
});
