import { describe, expect, it } from 'vitest';
import { isolines } from '../cut/isolines.ts';
import { moved } from '../cut/testing/scenes.ts';
import { select } from '../model/selection.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { type PackOptions, packShape } from './pack.ts';
import { GROUP_SHIFT, NO_DATA_BIT, TEXTURE_WIDTH } from './shape.ts';

const mesh = moved(
  gridMesh(2, 4, ([x]) => Math.floor(4 * x)),
  (x, y) => [5e6 + x, y, 0],
);
const selection = select(mesh, 2, [1, 3]);
const options: PackOptions = { mesh, selection, frame: { centre: [5e6 + 0.5, 0.5, 0], radius: 0.5 }, range: null };

describe('packShape', () => {
  it('keeps the detail of far coordinates and large values', () => {
    const patch = cellPatch(
      mesh,
      selection,
      sample(mesh, (_, y) => 1e9 + y),
    );
    const shape = packShape(patch, { ...options, range: { min: 1e9, max: 1e9 + 1 } });
    for (let v = 0; v < patch.nq; v++) {
      const [x, y, z, value] = shape.points.subarray(4 * v);
      expect([5e6 + 0.5 + x / 2, 0.5 + y / 2, z]).toEqual([...patch.q.subarray(3 * v, 3 * v + 3)]);
      expect(shape.valueOffset + shape.valueScale * value).toBe(patch.values?.[v]);
    }
    expect([shape.points.length, shape.cells.length]).toEqual([4 * TEXTURE_WIDTH, 4 * TEXTURE_WIDTH]);
  });

  it('gives each triangle its vertices, edges and group', () => {
    const patch = cellPatch(mesh, selection, null);
    const { cells, groups } = packShape(patch, options);
    expect(groups).toEqual([1, 3]);
    patch.parent.forEach((cell, i) => {
      const flags = 7 | (mesh.cells[2].part[cell] << GROUP_SHIFT);
      expect([...cells.subarray(4 * i, 4 * i + 4)]).toEqual([...patch.vertices.subarray(3 * i, 3 * i + 3), flags]);
    });
  });

  it.each([Number.NaN, Infinity])('flags triangles with a value of %d, and holds finite numbers only', (bad) => {
    const patch = cellPatch(
      mesh,
      selection,
      sample(mesh, (_, y) => (y === 1 ? bad : 1e300 * y)),
    );
    const raised = patch.q.map((x, at) => (at % 3 === 2 ? (patch.values?.[(at - 2) / 3] ?? 0) : x));
    const { points, cells } = packShape(patch, { ...options, range: { min: 0, max: 1 }, q: raised });
    expect(points.every(Number.isFinite)).toBe(true);
    expect(cells.filter((flags, at) => at % 4 === 3 && flags & NO_DATA_BIT).length).toBe(4);
  });

  it.each([
    [-2, 5, 0, 5],
    [-7, -3, -3, 4],
    [4, 4, 4, 4],
    [0, 0, 0, 1],
    [Infinity, -Infinity, 0, 1],
  ])('scales the range %d to %d', (min, max, valueOffset, valueScale) => {
    const shape = packShape(cellPatch(mesh, selection, null), { ...options, range: { min, max } });
    expect(shape).toMatchObject({ valueOffset, valueScale });
  });

  it("gives a segment its level's index", () => {
    const lines = isolines(
      cellPatch(
        mesh,
        selection,
        sample(mesh, (_, y) => y),
      ),
      [9, 0.1],
    );
    expect([...packShape(lines, options).cells.subarray(0, 4)]).toEqual([0, 1, 1, 1 << GROUP_SHIFT]);
  });
});
