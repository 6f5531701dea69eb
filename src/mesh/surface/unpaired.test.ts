import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyMesh, cornersOf, RUNS } from '../cut/testing/scenes.ts';
import { keyOf, slowSkin } from '../cut/testing/slow.ts';
import { cross, dot, pointAt, subtract } from '../model/vec3.ts';
import { boundaryFacets } from '../testing/facets.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';

describe('the facets without a twin', () => {
  it.each([2, 3] as const)(`agrees with a slow version in %iD (seed ${RUNS.seed})`, (d) => {
    const property = fc.property(anyMesh(d), (mesh) => {
      const { vertices, parent } = boundaryFacets(mesh.cells[d], mesh.nq);
      const pointsOf = (i: number): unknown[] => cornersOf({ d: d - 1, vertices }, i).map((v) => pointAt(mesh.q, v));
      const found = Array.from(parent, (cell, i) => `${cell}: ${keyOf(pointsOf(i))}`);
      expect(found.sort()).toEqual(slowSkin(mesh, d, [...mesh.cells[d].part.keys()]));
    });
    fc.assert(property, RUNS);
  });

  it('finds the faces of a cube', () => {
    const cube = gridMesh(3, 12);
    expect(boundaryFacets(cube.cells[3], cube.nq).count).toBe(12 * 12 * 12);
  });

  it('finds the ends of a branched curve, but not the branch', () => {
    const star = boundaryFacets({ d: 1, count: 4, vertices: Uint32Array.of(0, 1, 1, 2, 3, 1, 3, 4) }, 5);
    expect([[...star.vertices], [...star.parent]]).toEqual([
      [0, 2, 4],
      [0, 1, 3],
    ]);
  });

  it('leaves out an edge that three triangles hold', () => {
    expect(boundaryFacets({ d: 2, count: 3, vertices: Uint32Array.of(0, 1, 2, 0, 1, 3, 1, 0, 4) }, 5).count).toBe(6);
  });

  it('faces out of a positive tetrahedron', () => {
    const mesh = meshOf(3, [[0], [1], [0, 1], [0, 0, 1]], [{ vertices: [0, 1, 2, 3] }]);
    const { vertices } = boundaryFacets(mesh.cells[3], 4);
    for (let i = 0; i < 4; i++) {
      const [a, b, c] = cornersOf({ d: 2, vertices }, i).map((v) => pointAt(mesh.q, v));
      expect(dot(cross(subtract(b, a), subtract(c, a)), subtract(a, [0.2, 0.2, 0.2]))).toBeGreaterThan(0);
    }
  });
});
