import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { gridMesh } from '../src/mesh/testing/meshes.ts';
import { cube, mshFile, square } from './support/files.ts';
import { rgbOf } from './support/picture.ts';
import { fieldNames, messages, plainPicture, saveScene, sceneFile, sceneOf, test } from './support/scenes.ts';
import { expect } from './support/studio.ts';

const VERSION_1 = { name: 'version-1.simesh', bytes: readFileSync('e2e/fixtures/version-1.simesh') };
const column = (name: string, count: number) => ({
  name,
  bytes: Array.from({ length: count }, (_, row) => row).join('\n'),
});

test('the version 1 file opens with every kind of layer, and damaged or newer ones leave it as it is', async ({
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
    [text.slice(0, 900), /bad.simesh is damaged: it is cut short/],
    [text.replace('"version": 1', '"version": 3'), /newer siMesh Studio: it has version 3/],
    [text.replace('"id": "P2"', '"id": "P3"'), /the layer "layer1" uses the plane "P2", which the scene lacks/],
    [text.replace('"layer2"', '"layer1"'), /two layers have the id "layer1"/],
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

test('a scene without its mesh is shown on the open one, until its own is dropped', async ({ studio }) => {
  await studio.open(square());
  const layers = [{ kind: 'scalar', id: 'a', name: 'Height', field: 'y' }];
  await studio.drop(sceneFile({ source: { kind: 'files', names: ['cube.msh'] }, layers }));
  await expect(messages(studio)).toContainText('shown on the open mesh, square.msh. It was saved for cube.msh');
  await expect(studio.layers).toHaveText(['Height']);
  await studio.open(cube(undefined, 2));
  await expect(studio.layers).toHaveText(['Height']);
});

test('a newer version of the mesh keeps layers, colours and camera', async ({ page, studio }) => {
  await studio.open(square());
  await page.getByLabel('Colour of Ω2 right').fill('#123456');
  await studio.viewport.hover();
  await page.mouse.wheel(0, -200);
  const before = await plainPicture(studio);
  const { layers, cameras } = await sceneOf(studio);

  await studio.drop(square(undefined, 4));
  await expect(studio.status).toContainText('32 triangles');
  const ours = (await plainPicture(studio)).count(rgbOf('#123456'));
  expect(ours / before.count(rgbOf('#123456'))).toBeCloseTo(1, 1);

  // Label 0 is new and comes first, so it would shift the others' default colours.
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

test('every kind of edit is one step of undo and redo, a whole drag too', async ({ page, studio }) => {
  await studio.open(cube({ u: (x, y, z) => x + y + z }, 2));
  const knob = page.getByRole('slider', { name: 'Move plane P1' }).locator('circle');
  const edits = [
    () => studio.tick('Show Ω1 left'),
    () => page.getByLabel('Colour of Ω2 right').fill('#123456'),
    () => studio.type('New formula', 'x*y'),
    () => studio.type('Formula of v', 'x - y'),
    () => studio.press('Add slice'),
    async () => {
      const from = await studio.centreOf(knob);
      await studio.drag(from, { x: from.x + 30, y: from.y + 20 });
    },
    () => studio.press('Flip the plane'),
    () => studio.choose('Colour map', 'Jet'),
    () => studio.press('Add isolines'),
    () => studio.type('Values', '0.1, 0.2'),
    () => studio.press('Duplicate the layer'),
    () => studio.press('Move the layer down'),
    () => studio.press('Delete the layer'),
  ];
  // Autosave holds the whole document, and writes it at once when the page is hidden.
  const state = () =>
    page.evaluate(async () => {
      document.dispatchEvent(new Event('visibilitychange'));
      const result = <Value>(request: IDBRequest<Value>) =>
        new Promise<Value>((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const database = await result(indexedDB.open('simesh-scenes'));
      const [{ text }] = await result(database.transaction('scenes').objectStore('scenes').getAll());
      return { ...JSON.parse(text).scene, cameras: null };
    });

  const states = [await state()];
  for (const edit of edits) {
    await edit();
    expect(await state()).not.toEqual(states.at(-1));
    states.push(await state());
  }
  const last = await plainPicture(studio);
  for (const expected of states.toReversed().slice(1)) {
    await page.keyboard.press('Control+z');
    expect(await state()).toEqual(expected);
  }
  await expect(studio.button('Undo')).toBeDisabled();
  for (const expected of states.slice(1)) {
    await page.keyboard.press('Control+Shift+z');
    expect(await state()).toEqual(expected);
  }
  await expect(studio.button('Redo')).toBeDisabled();
  expect((await plainPicture(studio)).differences(last)).toBe(0);
});
