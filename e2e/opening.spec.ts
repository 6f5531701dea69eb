import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES } from '../src/mesh/formats/testing/fixtures.ts';
import { triangleSet } from '../src/mesh/formats/testing/plainFiles.ts';
import { sampleOf } from '../src/mesh/formats/testing/samples.ts';
import { pvd, xmlVtk } from '../src/mesh/formats/testing/vtkFiles.ts';
import { cube, square, type TestFile } from './support/files.ts';
import { fieldNames, messages, plainPicture, test } from './support/scenes.ts';
import { expect, type Studio } from './support/studio.ts';

const groupRows = ({ page }: Studio) => page.getByRole('treeitem', { name: /^(Ω|Γ)-?\d+[ ,]/ });
const barOf = ({ page }: Studio, field: string) =>
  page.getByRole('group', { name: `Colorbar of ${field}` }).locator('text');

/** The smallest and largest tick of a field's colorbar. */
async function expectRange(studio: Studio, field: string, min: number, max: number) {
  const ends = async () => {
    const ticks = (await barOf(studio, field).allTextContents()).slice(1).map(Number);
    return [Math.min(...ticks), Math.max(...ticks)];
  };
  await expect.poll(ends, { intervals: [50] }).toEqual([min, max]);
}

test('every format opens with its groups and fields', async ({ page, studio }) => {
  test.slow();
  for (const [index, [format, { files, dim, groups, fields }]] of Object.entries(FIXTURES).entries()) {
    await test.step(format, async () => {
      // Under a name of its own, so that it is not taken for a new version of the one before.
      await studio.drop(
        ...files.map((file) => ({ ...file, name: file.name.replace(/^(mesh|cube|square)\./i, `${index}-$&`) })),
      );
      await expect(studio.status).toContainText(`${index}-`);
      await expect(groupRows(studio)).toHaveCount(groups.length);
      const measures = ['', 'length', 'area', 'volume'];
      expect(await groupRows(studio).evaluateAll((rows) => rows.map((row) => row.ariaLabel))).toEqual(
        groups.map(
          ({ d, label, name, cells, measure }) =>
            `${`${d === dim ? 'Ω' : 'Γ'}${label} ${name}`.trim()}, ${cells} elements, ${measures[d]} ${measure}`,
        ),
      );
      const listed = await fieldNames(studio).allTextContents();
      expect(listed).toEqual(expect.arrayContaining(fields.map(({ name }) => name)));
      for (const [place, { name, min, max }] of fields.entries()) {
        if (place > 0) await page.getByTitle(`Show ${name}`).click();
        await expectRange(studio, name, min, max);
      }
    });
  }
});

test('a set opens from a folder, or file by file with the missing one named', async ({ page, studio, context }) => {
  const [node, ele, ...rest] = triangleSet(sampleOf(2), 'plate.1');
  await studio.drop(node);
  await expect(messages(studio)).toContainText('plate.1.ele');
  await studio.drop(ele);
  await expect(groupRows(studio).filter({ hasText: 'Ω' })).toHaveCount(2);
  await studio.drop(...rest);
  await expect(groupRows(studio).filter({ hasText: 'Γ10' })).toHaveCount(1);

  // One after another without waiting, and the elements first.
  for (const file of triangleSet(sampleOf(3), 'block').toReversed()) await studio.drop(file);
  await expect(studio.status).toContainText('48 tetrahedra');
  await expect(groupRows(studio)).toHaveText([/Ω1/, /Ω2/, /Γ10/]);

  const folder = test.info().outputPath('case');
  mkdirSync(join(folder, 'mesh'), { recursive: true });
  for (const { name, bytes } of triangleSet(sampleOf(3, 4), 'fine')) writeFileSync(join(folder, 'mesh', name), bytes);
  const session = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await expect(studio.status).toContainText('384 tetrahedra');
  await expect(groupRows(studio)).toHaveText([/Ω1/, /Ω2/, /Γ10/]);
});

test('field files attach to the open mesh, and bad files leave its pixels as they are', async ({ studio }) => {
  const rows = (count: number, row: (index: number) => string) =>
    Array.from({ length: count }, (_, i) => row(i)).join('\n');
  const [mesh, solution] = FIXTURES['Medit with a solution'].files;
  // The solution comes while the mesh is still loading.
  await studio.drop(mesh);
  await studio.drop(solution);
  await expectRange(studio, 'u', 0, 3);
  await studio.drop({ name: 'table.csv', bytes: `p;q\n${rows(9, (i) => `${i},0;1`)}` });
  await expectRange(studio, 'p', 0, 8);
  await expect(fieldNames(studio)).toHaveText(['u', 'p', 'q']);
  await studio.drop({ name: 'table.csv', bytes: `p;q\n${rows(9, (i) => `${10 * i};1`)}` });
  await expectRange(studio, 'p', 0, 80);

  const before = await plainPicture(studio);
  const text = String(cube().bytes);
  const bad: [TestFile, RegExp][] = [
    [{ name: 'short.txt', bytes: rows(7, (i) => `${i}.5`) }, /short.txt.*\b7\b.*\b9 vertices/],
    [{ name: 'cut.msh', bytes: text.slice(0, 3000) }, /cut.msh/],
    [{ name: 'index.msh', bytes: text.replace(/\d+\n\$EndElements/, '999\n$EndElements') }, /index.msh.*999/],
    [{ name: 'square.mesh', bytes: '' }, /square.mesh is empty/],
    [{ name: 'lfs.vtu', bytes: 'version https://git-lfs.github.com/spec/v1\n' }, /lfs.vtu is a Git LFS pointer/],
    [{ name: 'model.geo', bytes: 'Point(1) = {0, 0, 0};' }, /model.geo is a Gmsh .geo script/],
  ];
  for (const [file, cause] of bad) {
    await studio.drop(file);
    await expect(messages(studio).getByRole('alert').last()).toContainText(cause);
  }
  expect((await plainPicture(studio)).differences(before)).toBe(0);

  await studio.drop(mesh);
  await expect(messages(studio)).toContainText('with the layers, colours and camera that you had');
  await expect(fieldNames(studio)).toHaveText(['u', 'p', 'q']);
});

/** Drops a valid mesh with gigabytes of comments, which are one megabyte in memory. */
async function dropSlowMesh({ page }: Studio) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const padding = Array(8000).fill(new Blob(['padding\n'.repeat(2 ** 17)]));
    const [head, body] = text.split(/(?=\$PhysicalNames)/);
    const transfer = new DataTransfer();
    transfer.items.add(new File([head, '$Comments\n', ...padding, '$EndComments\n', body], 'slow.msh'));
    return transfer;
  }, String(cube().bytes));
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  const progress = page.getByRole('progressbar', { name: 'Opening slow.msh' });
  await expect.poll(async () => Number(await progress.getAttribute('value'))).toBeGreaterThan(0);
}

test('a long load shows progress, can be cancelled, and gives way to a second drop', async ({ page, studio }) => {
  await studio.open(square());
  const before = await plainPicture(studio);
  await dropSlowMesh(studio);
  await studio.button('Cancel').click();
  await expect(messages(studio)).toBeEmpty();
  expect((await plainPicture(studio)).differences(before)).toBe(0);

  await dropSlowMesh(studio);
  await studio.open(cube(undefined, 2));
  await expect(studio.status).toContainText('48 tetrahedra');
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a .pvd and numbered files open as a series, with a slider', async ({ page, studio }) => {
  const time = page.getByLabel('Time', { exact: true });
  await studio.drop({
    name: 'run.pvd',
    bytes: pvd([
      [0, 'early.vtu'],
      [0.25, 'late.vtu'],
    ]),
  });
  await expect(messages(studio)).toContainText(/early.vtu.*late.vtu/);
  await studio.drop(
    { name: 'early.vtu', bytes: xmlVtk(sampleOf(2)) },
    { name: 'late.vtu', bytes: xmlVtk(sampleOf(2, 4)) },
  );
  await expect(time).toHaveText('of 2, t = 0');
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(time).toHaveText('of 2, t = 0.25');
  await expect(studio.status).toContainText('32 triangles');

  await studio.drop(...[10, 2, 5].map((step) => ({ ...square({ u: (x) => step * x }, 2), name: `u_${step}.msh` })));
  await expect(time).toHaveText('of 3, t = 2');
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expectRange(studio, 'u', 0, 10);
});
