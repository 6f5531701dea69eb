import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { cube, mshFile, square } from '../src/mesh/testing/labelledFiles.ts';
import { gridMesh } from '../src/mesh/testing/meshes.ts';
import { fieldNames, messages, plainPicture, saveScene, sceneOf, test } from './support/scenes.ts';
import { expect } from './support/studio.ts';

const VERSION_1 = { name: 'version-1.simesh', bytes: readFileSync('src/scene/file/fixtures/every-kind.simesh') };
const column = (name: string, count: number) => ({
  name,
  bytes: Array.from({ length: count }, (_, row) => row).join('\n'),
});

test('the version 1 file opens with every kind of layer, and a damaged one leaves it as it is', async ({
  page,
  studio,
}) => {
  await studio.drop(VERSION_1);
  await expect(studio.layers).toHaveCount(11);
  await expect(fieldNames(studio)).toHaveText(['swirl', 'u', 'w']);
  const before = await plainPicture(studio);
  await expect(page.getByRole('img', { name: /failed$/ })).toHaveCount(0);
  await expect(studio.pins.filter({ hasText: 'length' })).toContainText(/u = 1\.75.*length 1\.118/);
  await expect(studio.pins.filter({ hasText: '7.5' })).toContainText('2.75');

  const text = String(VERSION_1.bytes);
  const refusals: [string, RegExp][] = [
    [text.replace('"H4sI', '"H4s!'), /its copy of cube.msh is garbled/],
    [text.replace(/("gzip": ".{200}).{40}/, '$1'), /cube.msh: the gzip data is truncated or damaged/],
  ];
  for (const [bytes, cause] of refusals) {
    await studio.drop({ name: 'bad.simesh', bytes });
    await expect(messages(studio)).toContainText(cause);
  }
  expect((await plainPicture(studio)).differences(before)).toBe(0);
});

test('a scene saved with its mesh opens alone, and one without asks for its files by name', async ({
  page,
  studio,
}) => {
  const [mesh, values] = [square(), column('heat.txt', 81)];
  await studio.open(mesh);
  await studio.drop(values);
  await expect(fieldNames(studio)).toHaveText(['heat']);
  await studio.press('Add isolines');
  await studio.viewport.hover();
  await page.mouse.wheel(0, -200);
  const picture = await plainPicture(studio);
  const [whole, bare] = [await saveScene(studio, true), await saveScene(studio, false)];
  expect(whole.name).toBe('square.simesh');
  const inside = JSON.parse(String(whole.bytes));
  expect(String(gunzipSync(Buffer.from(inside.mesh[0].gzip, 'base64')))).toBe(mesh.bytes);
  expect(String(bare.bytes)).not.toContain('gzip');
  const expectSamePicture = async () => {
    await expect(studio.status).toContainText('square.msh');
    expect((await plainPicture(studio)).differences(picture)).toBe(0);
  };

  await page.reload();
  await studio.drop({ ...whole, name: 'renamed.json' });
  await expectSamePicture();

  await page.reload();
  await studio.drop(bare);
  await expect(messages(studio)).toContainText('square.simesh needs its mesh, square.msh.');
  await studio.drop(mesh);
  await expect(messages(studio)).toContainText('needs the values in heat.txt.');
  await studio.drop(values);
  await expectSamePicture();

  await studio.open(cube(undefined, 2));
  await studio.drop(values, bare, mesh);
  await expectSamePicture();
});

test('Replace keeps layers, colours and camera', async ({ page, studio }) => {
  await studio.open(square());
  await page.getByLabel('Colour of Ω2 right').fill('#123456');
  await studio.viewport.hover();
  await page.mouse.wheel(0, -200);
  const { layers, cameras } = await sceneOf(studio);

  const leftColour = await page.getByLabel('Colour of Ω1').inputValue();
  const thirds = mshFile(
    'thirds.msh',
    gridMesh(2, 3, ([x]) => Math.floor(3 * x) || -5),
  );
  const choosing = page.waitForEvent('filechooser');
  await studio.menu('File', /^Replace/);
  await (await choosing).setFiles({ name: thirds.name, mimeType: 'text/plain', buffer: Buffer.from(thirds.bytes) });
  await expect(studio.status).toContainText('thirds.msh');
  await expect(page.getByLabel('Colour of Ω1')).toHaveValue(leftColour);
  expect(await sceneOf(studio)).toMatchObject({ layers, cameras, meshes: [{ colours: { '2:2': '#123456' } }] });
});
