import { describe, expect, it } from 'vitest';
import { wireframeLength } from '../../cut/testing/slow.ts';
import { groupMeasures } from '../../model/measure.ts';
import { open, vtuText } from '../../testing/elements.ts';
import { lines } from '../testing/reading.ts';

// VTK lists the corners of a pixel or a voxel with x running fastest, then y, then z. Read in the order of a
// quadrangle or a hexahedron, which goes round each face, they would make a twisted cell.

const product = (x: number, y: number, z: number): number => (1 + x) * (2 + y) * (3 + z);

/** One cell of 2 × 3 or 2 × 3 × 5, with a field that its shape functions hold exactly. */
function boxFiles(type: number, corners: number): Record<'vtk' | 'vtu', string> {
  const nodes = Array.from({ length: corners }, (_, corner) => corner);
  const points = nodes.map((corner) => [2, 3, 5].map((side, axis) => side * ((corner >> axis) & 1)));
  return {
    vtu: vtuText({ points, cells: [{ type, nodes }] }, { onPoints: { u: product } }),
    vtk: lines(`# vtk DataFile Version 4.2|box|ASCII|DATASET UNSTRUCTURED_GRID
      POINTS ${corners} double|${points.flat().join(' ')}
      CELLS 1 ${corners + 1}|${corners} ${nodes.join(' ')}|CELL_TYPES 1|${type}
      POINT_DATA ${corners}|SCALARS u double|LOOKUP_TABLE default
      ${points.map(([x, y, z]) => product(x, y, z)).join(' ')}`),
  };
}

describe.each(['vtk', 'vtu'] as const)('in a .%s file', (extension) => {
  it.each([
    { name: 'pixel', type: 8, corners: 4, measure: 6, boundary: 10, edges: 10, mean: product(1, 1.5, 0) },
    { name: 'voxel', type: 11, corners: 8, measure: 30, boundary: 62, edges: 40, mean: product(1, 1.5, 2.5) },
  ])('a $name is the box that its corners span', async ({ type, corners, measure, boundary, edges, mean }) => {
    const Th = await open({ [`box.${extension}`]: boxFiles(type, corners)[extension] });
    const { mesh } = Th;
    const [inside, outside] = groupMeasures(mesh);
    expect(inside).toBeCloseTo(measure, 12);
    expect(outside).toBeCloseTo(boundary, 12);
    expect(wireframeLength(Th.plotmesh())).toBeCloseTo(edges, 12);
    expect(Th.statistics('u').integral).toBeCloseTo(mean * measure, 10);
    expect(Th.check().findings.map(({ kind }) => kind)).toEqual(['unlabelled']);
  });
});
