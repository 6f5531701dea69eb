import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { cube, square } from '../src/mesh/testing/labelledFiles.ts';
import { fieldNames, messages, plainPicture, saveScene, test } from './support/scenes.ts';
import { expect, Studio } from './support/studio.ts';

const recent = (page: Page) => page.getByRole('list', { name: 'Recent scenes' }).locator('.recent-scene');

/** The keys in one of the app's databases, after putting these values there. */
function stored(page: Page, name: 'scenes' | 'files', values: Record<string, unknown> = {}, asBlobs = false) {
  return page.evaluate(
    async ([name, values, asBlobs]) => {
      const result = <Value>(request: IDBRequest<Value>) =>
        new Promise<Value>((resolve) => request.addEventListener('success', () => resolve(request.result)));
      if (!(await indexedDB.databases()).some((each) => each.name === `simesh-${name}`)) return [];
      const store = (await result(indexedDB.open(`simesh-${name}`))).transaction(name, 'readwrite').objectStore(name);
      for (const [key, value] of Object.entries(values)) store.put(asBlobs ? new Blob([String(value)]) : value, key);
      return (await result(store.getAllKeys())) as string[];
    },
    [name, values, asBlobs] as const,
  );
}

const expectFiles = (page: Page, count: number) => expect.poll(() => stored(page, 'files')).toHaveLength(count);

test('a reload offers the scene back, and opening another mesh loses nothing', async ({ page, studio }) => {
  await studio.open(square());
  await studio.drop({ name: 'heat.txt', bytes: Array.from({ length: 81 }, (_, row) => row).join('\n') });
  await expectFiles(page, 2);
  const files = await stored(page, 'files');
  await studio.press('Add isolines');
  const picture = await plainPicture(studio);

  await page.reload();
  await expect(recent(page)).toHaveText([/^square.msh.*edited/]);
  await recent(page).click();
  expect((await plainPicture(studio)).differences(picture)).toBe(0);

  await studio.type('New formula', 'x');
  await studio.open(cube(undefined, 2));
  await expectFiles(page, 3);
  await studio.menu('File', 'Recent scenes…');
  await expect(recent(page)).toHaveText([/^cube.msh.*open now/, /^square.msh/]);
  await recent(page).last().click();
  await expect(fieldNames(studio)).toHaveText(['u', 'heat']);
  expect(await stored(page, 'files')).toEqual(expect.arrayContaining(files));

  await studio.menu('File', 'Recent scenes…');
  await studio.button('Forget cube.msh').click();
  await expect(recent(page)).toHaveCount(1);
  expect(await stored(page, 'files')).toEqual(files);
  await studio.button('Forget all').click();
  await expectFiles(page, 0);
  expect(await stored(page, 'scenes')).toEqual([]);
});

test('two tabs on one scene each get their own work back', async ({ page, studio, context }) => {
  await studio.open(square());
  await studio.type('New formula', 'both = x');
  await expectFiles(page, 1);
  const other = new Studio(await context.newPage());
  await other.page.goto('./');
  await recent(other.page).click();
  await other.type('New formula', 'second = y');
  await studio.type('New formula', 'first = y');

  for (const [tab, own] of [
    [other, 'second'],
    [studio, 'first'],
  ] as const) {
    await tab.page.reload();
    await expect(recent(tab.page)).toHaveCount(2);
    await recent(tab.page).first().click();
    await expect(fieldNames(tab)).toHaveText(['both', own]);
  }
  await expectFiles(page, 1);
});

test('damaged entries are harmless, and a scene whose mesh is lost asks for it', async ({ page, studio }) => {
  await studio.open(square());
  await studio.type('New formula', 'x');
  await expectFiles(page, 1);
  await page.reload();
  const [key] = await stored(page, 'files');
  await stored(page, 'files', { [key]: 'not a file' });
  const cut = { id: 'cut', title: 'Cut', meshName: 'a', savedAt: 1, layers: 1, isEdited: true, mesh: [], attached: [] };
  await stored(page, 'scenes', { junk: 7, cut: { ...cut, text: '{"format' } });
  await page.reload();
  await expect(recent(page)).toHaveText([/^square.msh/, /^Cut/]);
  await recent(page).last().click();
  await expect(messages(studio)).toContainText('The recent scene "Cut" is damaged');
  await recent(page).first().click();
  await expect(messages(studio)).toContainText('needs its mesh, square.msh');
  await studio.open(square());
  await expect(fieldNames(studio)).toHaveText(['u']);
  await expect.poll(() => stored(page, 'scenes')).not.toContain('junk');
});

for (const fault of ['full', 'denied']) {
  test(`a ${fault} storage is reported once and breaks nothing`, async ({ page, studio, context }) => {
    if (fault === 'full') {
      const session = await context.newCDPSession(page);
      await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 1 });
    } else {
      await page.addInitScript(() => {
        IDBFactory.prototype.open = () => {
          throw new DOMException('Denied', 'SecurityError');
        };
      });
    }
    await page.reload();
    await studio.open(square());
    await expect(messages(studio)).toContainText(fault === 'full' ? 'storage is full' : 'does not let this page store');
    await studio.button('Dismiss').click();
    await studio.type('New formula', 'x');
    // This list first saves what is unsaved.
    await studio.menu('File', 'Recent scenes…');
    await expect(page.getByRole('dialog')).toContainText('There are none');
    await expect(messages(studio)).toBeEmpty();
    await page.keyboard.press('Escape');
    expect(String((await saveScene(studio, true)).bytes)).toContain('"formula":"x"');
  });
}

test('what version 1 stored, and a link that it copied, show the same picture as its scene file', async ({
  page,
  studio,
}) => {
  const fixture = (name: string) => readFileSync(`src/scene/file/fixtures/${name}`, 'utf8');
  const databases = JSON.parse(fixture('autosave.json'));
  await studio.open(
    { name: 'strip.msh', bytes: String(Object.values(databases.files)[0]) },
    { name: 'strip.simesh', bytes: fixture('strip.simesh') },
  );
  const picture = await plainPicture(studio);
  // At t = 0.5 the right half runs from a third to two thirds of the grey bar.
  expect(picture.count([128, 128, 128], 42)).toBeGreaterThan(30_000);
  await expectFiles(page, 1);
  await page.reload();
  await studio.button('Forget strip.msh').click();
  await expectFiles(page, 0);

  await stored(page, 'scenes', databases.scenes);
  await stored(page, 'files', databases.files, true);
  await page.reload();
  await recent(page).click();
  expect((await plainPicture(studio)).differences(picture)).toBe(0);

  await page.route('**/folder/strip.msh', (route) =>
    route.fulfill({ body: String(Object.values(databases.files)[0]) }),
  );
  await page.goto(`./${fixture('link.txt').trim()}`);
  expect((await plainPicture(studio)).differences(picture)).toBe(0);
});
