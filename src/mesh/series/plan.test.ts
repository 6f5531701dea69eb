import { expect, it } from 'vitest';
import { readMesh } from '../formats/read.ts';
import { FIXTURES } from '../formats/testing/fixtures.ts';
import { meditMesh } from '../formats/testing/meditFiles.ts';
import { numbersOf, refusal, sourcesOf, type TestFiles } from '../formats/testing/reading.ts';
import { sampleOf } from '../formats/testing/samples.ts';
import { pvd, pvtu, xmlVtk } from '../formats/testing/vtkFiles.ts';
import { planSeries } from './plan.ts';

const VTU = xmlVtk(sampleOf(2));

async function stepsOf(files: TestFiles): Promise<string[] | undefined> {
  const { steps } = await planSeries(sourcesOf(files));
  return steps?.map(({ time, sources }) => `${time}: ${sources.map(({ name }) => name).join(' ')}`);
}

it('follows a .pvd through folders and lists of pieces', async () => {
  const files = {
    'run.pvd': pvd([
      [0.5, 'late/u.pvtu'],
      [0.25, './early/u.pvtu'],
    ]),
    'late/u.pvtu': pvtu(['p.vtu']),
    'late/p.vtu': VTU,
    'early/u.pvtu': pvtu(['p.vtu']),
    'early/p.vtu': VTU,
  };
  expect(await stepsOf(files)).toEqual(['0.25: early/u.pvtu early/p.vtu', '0.5: late/u.pvtu late/p.vtu']);
});

it('gives a field file beside a .pvd to every step', async () => {
  const files = {
    'run.pvd': pvd([
      [0, 'a.vtu'],
      [1, 'b.vtu'],
    ]),
    'a.vtu': VTU,
    'b.vtu': VTU,
    'exact.txt': '1\n'.repeat(9),
  };
  expect(await stepsOf(files)).toEqual(['0: a.vtu exact.txt', '1: b.vtu exact.txt']);
});

it('names the files that a list lacks, and is refused only if no step is left', async () => {
  const list = pvd([
    [0, 'out/a.vtu'],
    [1, 'b.vtu'],
    [2, 'c.vtu'],
  ]);
  const { steps, notices } = await planSeries(sourcesOf({ 'run.pvd': list, 'A.VTU': VTU }));
  expect([steps?.map(({ missing }) => missing), notices]).toEqual([
    [[], ['b.vtu'], ['c.vtu']],
    ['2 steps of 3 cannot be shown: run.pvd needs b.vtu, c.vtu.'],
  ]);
  expect(await refusal(stepsOf({ 'run.pvd': list }))).toMatch(/run\.pvd needs out\/a\.vtu, b\.vtu, c\.vtu\./);
});

it('never takes a file of the same name from another folder', async () => {
  const list = pvd([0, 1, 2].map((step) => [step, `Cycle${step}/data.vtu`]));
  expect(await stepsOf({ 'run/all.pvd': list, 'run/Cycle1/data.vtu': VTU })).toEqual([
    '0: ',
    '1: run/Cycle1/data.vtu',
    '2: ',
  ]);
  expect(await refusal(stepsOf({ 'all.pvd': list, 'data.vtu': VTU }))).toMatch(/needs Cycle0/);
});

it.each([
  ['run1.8 run1.9 run1.10 run1.11', [8, 9, 10, 11]],
  ['run1.8 run1.12 run1.16', [8, 12, 16]],
  ['t0.25 t0.5 t0.75', [0.25, 0.5, 0.75]],
  ['t0.5 t1 t1.5 t10', [0.5, 1, 1.5, 10]],
  ['t0.0 t0.1 t1.0 t1.1', [0, 0.1, 1, 1.1]],
  ['u_2.5e-03 u_1.0e-02', [0.0025, 0.01]],
  ['step9_3d step10_3d', [9, 10]],
  ['9/u 10/u', [9, 10]],
  ['a_0.25 a_0.45 a_0.5', [0.25, 0.45, 0.5]],
  ['s1_t0.5 s2_t0.75', [0.5, 0.75]],
  ['u_1_it3 u_2_it2 u_3_it3', [1, 2, 3]],
  ['2024-01-31 2024-02-01 2024-02-02', [0, 1, 2]],
  ['run1.9 run1.10 run2.1', [0, 1, 2]],
  ['r1/a_1 r1/a_2 r2/a_1 r2/a_2', [0, 1, 2, 3]],
  ['first/a_1 first/a_2 r2/a_1', [0, 1, 2]],
])('reads the names %s as the times %j', async (names, times) => {
  const files = names.split(' ').map((name) => `${name}.vtu`);
  expect(await stepsOf(Object.fromEntries(files.toReversed().map((name) => [name, VTU])))).toEqual(
    files.map((name, i) => `${times[i]}: ${name}`),
  );
});

it('orders numbered files by value', async () => {
  expect(await stepsOf({ 'p1_10.vtu': VTU, 'p1_9.vtu': VTU })).toEqual(['9: p1_9.vtu', '10: p1_10.vtu']);
  const pieces = {
    'u_0.pvtu': pvtu(['u_0_0.vtu']),
    'u_1.pvtu': pvtu(['u_1_0.vtu']),
    'u_0_0.vtu': VTU,
    'u_1_0.vtu': VTU,
  };
  expect(await stepsOf(pieces)).toEqual(['0: u_0.pvtu u_0_0.vtu', '1: u_1.pvtu u_1_0.vtu']);
});

it('gives numbered field files their mesh and one name', async () => {
  const files = { 'a.mesh': meditMesh(sampleOf(2)), 'u_001.txt': '1\n'.repeat(9), 'u_002.txt': '2\n'.repeat(9) };
  const meshes = await Promise.all(
    ((await planSeries(sourcesOf(files))).steps ?? []).map(({ sources }) => readMesh(sources)),
  );
  expect(meshes.map((mesh) => numbersOf(mesh, 'u')[0])).toEqual([1, 2]);
});

it('finds none in an ordinary data set', async () => {
  for (const { files } of Object.values(FIXTURES)) expect(await stepsOf(files)).toBeUndefined();
});
