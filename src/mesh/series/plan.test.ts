import { expect, it } from 'vitest';
import { readMesh } from './read.ts';
import { findSeries } from './series.ts';
import { FIXTURES } from './testing/fixtures.ts';
import { meditMesh } from './testing/meditFiles.ts';
import { type Files, numbersOf, refusal, sourcesOf } from './testing/reading.ts';
import { sampleOf } from './testing/samples.ts';
import { pvd, pvtu, xmlVtk } from './testing/vtkFiles.ts';

const VTU = xmlVtk(sampleOf(2));

async function stepsOf(files: Files): Promise<string[] | undefined> {
  const series = await findSeries(sourcesOf(files));
  return series?.map(({ time, sources }) => `${time}: ${sources.map(({ name }) => name).join(' ')}`);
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
  expect((await readMesh(sourcesOf(files))).notices).toEqual(['This is the first of the 2 steps of run.pvd.']);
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

it('names the files that a list lacks', async () => {
  const files = {
    'run.pvd': pvd([
      [0, 'out/a.vtu'],
      [1, 'b.vtu'],
      [2, 'c.vtu'],
    ]),
    'A.VTU': VTU,
  };
  expect(await refusal(stepsOf(files))).toMatch(/run\.pvd needs b\.vtu, c\.vtu\./);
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
    ((await findSeries(sourcesOf(files))) ?? []).map(({ sources }) => readMesh(sources)),
  );
  expect(meshes.map((mesh) => numbersOf(mesh, 'u')[0])).toEqual([1, 2]);
});

it('finds none in an ordinary data set', async () => {
  for (const { files } of Object.values(FIXTURES)) expect(await stepsOf(files)).toBeUndefined();
});
