import { readFileSync } from 'node:fs';
import type { Mesh } from '../model/mesh.ts';
import { gridMesh } from './meshes.ts';

export interface TestFile {
  name: string;
  bytes: Uint8Array | string;
}

export const sample = (stem: string): TestFile => ({
  name: `${stem}.msh`,
  bytes: readFileSync(`public/samples/${stem}.msh`),
});

type Formula = (x: number, y: number, z: number) => number | number[];

interface Extras {
  /** By `dimension label`. */
  names?: Record<string, string>;
  /** At the vertices; a list gives time steps at 0, 0.5, 1… */
  fields?: Record<string, Formula | Formula[]>;
}

/** MSH 2.2 text, with vertices and elements numbered from 1 in the mesh's order, highest dimension first. */
export function mshFile(name: string, mesh: Mesh, { names = {}, fields = {} }: Extras = {}): TestFile {
  const section = (title: string, rows: string[], head = `${rows.length}`) =>
    `$${title}\n${head}\n${rows.join('\n')}\n$End${title}\n`;
  const points = Array.from(
    { length: mesh.nq },
    (_, v) => [...mesh.q.subarray(3 * v, 3 * v + 3)] as [number, number, number],
  );
  const elements = mesh.cells.toReversed().flatMap(({ d, count, part, vertices }) => {
    const labels = mesh.groups.filter((group) => group.d === d).map((group) => group.label);
    return Array.from({ length: count }, (_, s) => {
      const corners = Array.from(vertices.subarray((d + 1) * s, (d + 1) * (s + 1)), (v) => v + 1);
      return `${[15, 1, 2, 4][d]} 2 ${labels[part[s]]} ${labels[part[s]]} ${corners.join(' ')}`;
    });
  });
  const numbered = (rows: string[]) => rows.map((row, i) => `${i + 1} ${row}`);
  const data = Object.entries(fields).flatMap(([title, steps]) =>
    [steps].flat().map((formula, step) => {
      const values = points.map((point) => [formula(...point)].flat());
      const head = ['1', `"${title}"`, '1', step / 2, '3', step, values[0].length, mesh.nq].join('\n');
      return section('NodeData', numbered(values.map((row) => row.join(' '))), head);
    }),
  );
  const named = Object.entries(names).map(([key, title]) => `${key} "${title}"`);
  const parts = [
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n',
    named.length > 0 ? section('PhysicalNames', named) : '',
    section('Nodes', numbered(points.map((point) => point.join(' ')))),
    section('Elements', numbered(elements)),
    ...data,
  ];
  return { name, bytes: parts.join('') };
}

const halves = ([x]: number[]) => (x < 0.5 ? 1 : 2);

/** The unit square, labelled 1 "left" and 2 "right" either side of x = 0.5. */
export const square = (fields?: Extras['fields'], n = 8) =>
  mshFile('square.msh', gridMesh(2, n, halves), { names: { '2 1': 'left', '2 2': 'right' }, fields });

/** The unit cube, labelled in the same way. */
export const cube = (fields?: Extras['fields'], n = 4) =>
  mshFile('cube.msh', gridMesh(3, n, halves), { names: { '3 1': 'left', '3 2': 'right' }, fields });
