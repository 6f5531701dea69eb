import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { withField } from '../fields/steps.ts';
import { numbersOf, sumOf } from '../fields/testing/fields.ts';
import { evaluate } from '../formula/evaluate.ts';
import { arraysOf } from '../model/field.ts';
import { groupMeasures } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Written } from './bytes.ts';
import { writeMsh } from './msh.ts';
import { cube, ODD_NAME, SUBJECTS } from './testing/subjects.ts';
import { writeVtu } from './vtu.ts';

interface Contents {
  points: number[];
  groups: Record<string, { count: number; measure: number; name?: string }>;
  fields: Record<string, number[][]>;
}

const python = process.env.SIMESH_PYTHON ?? '/usr/bin/python3';
const folder = mkdtempSync(join(tmpdir(), 'simesh-'));
afterAll(() => rmSync(folder, { recursive: true }));

function readBack(extension: string, { parts }: Written): Contents {
  const path = join(folder, `mesh.${extension}`);
  writeFileSync(path, Buffer.concat(parts));
  const run = spawnSync(python, [join(import.meta.dirname, 'testing/read_back.py'), path], { encoding: 'utf8' });
  expect([run.error, run.stderr]).toEqual([undefined, '']);
  return JSON.parse(run.stdout);
}

const canSkip = (module: string): boolean =>
  !process.env.CI && spawnSync(python, ['-c', `import ${module}`]).status !== 0;

describe.each([
  ['vtkmodules', 'vtu', (mesh: Mesh) => writeVtu(mesh)],
  ['gmsh', 'msh', writeMsh],
])('Python’s %s', (module, extension, write) => {
  const peer = test.skipIf(canSkip(module));

  peer.each(SUBJECTS)('reads %s back', (_, mesh) => {
    const { points, groups, fields } = readBack(extension, write(mesh));
    const measures = groupMeasures(mesh);
    const expected = mesh.groups.map(({ d, label, cells, name }, i) => [
      `${d} ${label}`,
      { count: cells, measure: expect.closeTo(measures[i], 12), ...(extension === 'msh' && { name }) },
    ]);
    expect(groups).toEqual(Object.fromEntries(expected));
    expect(points).toEqual([...mesh.q]);
    for (const name of [ODD_NAME, 'v']) expect(fields[name]).toEqual([numbersOf(evaluate(mesh, name))]);
    expect(fields.size).toEqual([
      arraysOf(evaluate(mesh, 'size'))
        .reverse()
        .flatMap((data) => [...data]),
    ]);
  });

  peer('reads a field that jumps between cells', () => {
    const jumping = evaluate(cube, 'x*size');
    const [values] = readBack(extension, write(withField(cube, 'jumping', jumping))).fields.jumping;
    expect(values.slice(0, 4 * cube.cells[3].count)).toEqual(numbersOf(jumping));
    expect(sumOf(values)).toBeCloseTo(sumOf(arraysOf(jumping).map(sumOf)), 10);
  });
});
