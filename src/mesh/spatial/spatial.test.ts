import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyMesh, cornersOf, moved, RUNS, randomOf } from '../cut/testing/scenes.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { addScaled, distance, pointAt } from '../model/vec3.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { blockIndex } from './blockIndex.ts';
import { BLOCK_CELLS, BLOCK_VERTICES } from './blocks.ts';
import { createLocator } from './locate.ts';

function pointIn(mesh: Mesh, d: number, simplex: number, weights: number[]): Vec3 {
  const corners = cornersOf(mesh.cells[d], simplex).map((v) => pointAt(mesh.q, v));
  return corners.reduce((sum, corner, k) => addScaled(sum, corner, weights[k]), [0, 0, 0]);
}

/** Tetrahedra that share no vertex, all in one place. */
function pile(count: number): Mesh {
  const points = Array.from({ length: count }, () => [[0], [1], [0, 1], [0, 0, 1]]).flat();
  return meshOf(
    3,
    points,
    Array.from({ length: count }, (_, i) => ({ vertices: [0, 1, 2, 3].map((k) => 4 * i + k) })),
  );
}

describe('blockIndex', () => {
  it.each<[string, Mesh]>([
    ['a grid', gridMesh(3, 8)],
    ['a flat grid', gridMesh(2, 30)],
    ['coincident cells that share no vertex', pile(500)],
  ])('holds each cell of %s once, with its corners', (_, mesh) => {
    const { cellStart, cell, corners, vertexStart, vertex, rank, count } = blockIndex(mesh, mesh.d).blocks;
    const rebuilt = new Uint32Array(mesh.cells[mesh.d].vertices.length).fill(mesh.nq);
    for (let block = 0; block < count; block++) {
      expect(cellStart[block + 1] - cellStart[block]).toBeLessThanOrEqual(BLOCK_CELLS);
      expect(vertexStart[block + 1] - vertexStart[block]).toBeLessThanOrEqual(BLOCK_VERTICES);
      for (let at = cellStart[block]; at < cellStart[block + 1]; at++) {
        for (let k = 0; k <= mesh.d; k++) {
          rebuilt[(mesh.d + 1) * cell[at] + k] = vertex[vertexStart[block] + ((corners[at] >> (8 * k)) & 255)];
        }
      }
    }
    expect(rebuilt.join()).toBe(mesh.cells[mesh.d].vertices.map((v) => rank[v]).join());
    expect(new Set(rank).size).toBe(mesh.nq);
  });

  it('keeps blocks compact in a speck of a huge domain', () => {
    const grid = gridMesh(2, 60);
    const graded = moved(grid, (x, y) => (x === 1 && y === 1 ? [1e9, 1e9, 0] : [x, y, 0]));
    const [leaves] = blockIndex(graded, 2).boxes.tiers;
    const widths = Array.from({ length: leaves.length / 6 }, (_, i) => leaves[6 * i + 1] - leaves[6 * i]);
    expect(widths.sort((a, b) => a - b)[widths.length >> 1]).toBeLessThan(0.3);
  });

  it('is built once, and a warp needs new boxes only', () => {
    const mesh = gridMesh(3, 2);
    const [first, again] = [blockIndex(mesh, 3), blockIndex({ ...mesh }, 3)];
    const warped = blockIndex(
      moved(mesh, (x, y, z) => [2 * x, y, z]),
      3,
    );
    expect([again.boxes === first.boxes, warped.blocks === first.blocks]).toEqual([true, true]);
    expect([...warped.boxes.tiers[0]]).toEqual([0, 2, 0, 1, 0, 1]);
  });
});

describe('createLocator', () => {
  it.each([2, 3] as const)(`finds points inside and on cells of dimension %i (seed ${RUNS.seed})`, (d) => {
    const property = fc.property(anyMesh(d), fc.nat(), (flat, seed) => {
      const mesh = moved(flat, (x, y, z) => [5e5 + 0.1 * x, 5e6 + 0.1 * y, 0.1 * z + 0.01 * x * y]);
      const locate = createLocator(mesh, d);
      const random = randomOf(seed);
      for (let trial = 0; trial < 20; trial++) {
        const cell = Math.floor(random() * mesh.cells[d].count);
        const raw = Array.from({ length: d + 1 }, (_, k) => (k > 0 && random() < 0.3 ? 0 : 0.1 + random()));
        const weights = raw.map((w) => w / raw.reduce((sum, each) => sum + each));
        const point = pointIn(mesh, d, cell, weights);
        const found = locate(point, trial % 2 ? cell : 0) ?? expect.unreachable();
        expect(distance(pointIn(mesh, d, found.simplex, found.weights), point)).toBeLessThan(2e-8);
        if (!raw.includes(0)) expect(found.simplex).toBe(cell);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 30 });
  });

  it('finds nothing outside a volume, off a surface or beside a curve', () => {
    expect(createLocator(gridMesh(3, 3), 3)([0.5, 0.5, 1 + 1e-6], 0)).toBeNull();
    expect(createLocator(gridMesh(2, 3), 2)([0.5, 0.5, 1e-6])).toBeNull();
    expect(createLocator(gridMesh(2, 3), 3)([0.5, 0.5, 0])).toBeNull();
    const locate = createLocator(meshOf(2, [[0], [4, 4]], [{ vertices: [0, 1] }]), 1);
    expect(locate([1, 1, 0])).toEqual({ simplex: 0, weights: [0.75, 0.25] });
    expect([locate([1, 1.001, 0]), locate([Number.NaN, 1, 0])]).toEqual([null, null]);
  });
});
