import { expect, it } from 'vitest';
import { readMesh } from '../read.ts';

it('counts the faces of a split element on its derived boundary, not their triangles', async () => {
  const corners = ['0 0', '1 0', '1 1', '0 1'].flatMap((xy) => [`${xy} 0 0`, `${xy} 1 0`]);
  const text = [
    'MeshVersionFormatted 2',
    'Dimension 3',
    'Vertices 8',
    ...corners,
    'Hexahedra 1',
    '1 3 5 7 2 4 6 8 1',
    'End',
  ];
  const mesh = await readMesh([{ name: 'cube.mesh', data: new TextEncoder().encode(text.join('\n')) }]);
  expect(mesh.cells[2].count).toBe(12);
  expect(mesh.groups[1]).toMatchObject({ derived: true, cells: 6 });
});
