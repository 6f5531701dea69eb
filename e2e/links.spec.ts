import { triangleSet } from '../src/mesh/formats/testing/plainFiles.ts';
import { sampleOf } from '../src/mesh/formats/testing/samples.ts';
import { pvd, xmlVtk } from '../src/mesh/formats/testing/vtkFiles.ts';
import { square } from '../src/mesh/testing/labelledFiles.ts';
import { messages, plainPicture, sceneFile, test } from './support/scenes.ts';
import { expect, type Studio } from './support/studio.ts';

const layers = [{ kind: 'scalar', id: 'a', name: 'Height', field: 'y' }];

async function copiedLink(studio: Studio) {
  await studio.menu('File', 'Copy link');
  await expect(messages(studio)).toContainText('Copied a link');
  await studio.button('Dismiss').click();
  return studio.page.evaluate(() => navigator.clipboard.readText());
}

test('a link opens a scene, and Copy link carries the edits', async ({ page, studio, host, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  host.publish('/meshes/', { ...square(), name: 'carré 1.msh' });
  host.publish('/scenes/', sceneFile({ source: { kind: 'urls', urls: ['../meshes/carré 1.msh'] }, layers }));
  const link = `${baseURL}?url=${host.origin}/scenes/figure.simesh`;
  await page.goto(link);
  await expect(studio.status).toContainText('carré 1.msh');
  await expect(studio.layers).toHaveText(['Height']);
  expect(await copiedLink(studio)).toBe(link);

  await studio.press('Add isolines');
  const edited = await plainPicture(studio);
  const longer = await copiedLink(studio);
  await page.keyboard.press('Control+z');
  await Promise.all([page.waitForEvent('load'), page.goto(longer)]);
  expect((await plainPicture(studio)).differences(edited)).toBe(0);

  await studio.open(square());
  await expect(page).toHaveURL(`${baseURL}`);
  await studio.button('File').click();
  await expect(page.getByRole('menuitem', { name: 'Copy link' })).toBeDisabled();
});

test('links open a relative address, a set, and a series by its index', async ({ page, studio, host }) => {
  await page.goto('./?url=samples/inclusions.msh');
  await expect(studio.status).toContainText('inclusions.msh');

  const set = triangleSet(sampleOf(2), 'a');
  host.publish('/', ...set);
  await page.goto(`./?${set.map(({ name }) => `url=${host.origin}/${name}`).join('&')}`);
  await expect(studio.legend).toHaveText([/Ω1/, /Ω2/, /Γ10/, /no label/]);

  const step = { name: 'u.vtu', bytes: xmlVtk(sampleOf(2)) };
  const steps: [number, string][] = [
    [0, 'a/u.vtu'],
    [1, 'b/u.vtu'],
  ];
  host.publish('/run/', { name: 'all.pvd', bytes: pvd(steps) }, ...steps.map(([, name]) => ({ ...step, name })));
  await page.goto(`./?url=${host.origin}/run/all.pvd`);
  await expect(page.getByLabel('Time', { exact: true })).toHaveText('of 2, t = 0');
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load resource|CORS policy|Unsafe attempt|Fetch API cannot load/ });

  test('a link that fails says why', async ({ page, studio, host, context }) => {
    host.routes.set('/closed.msh', (_, response) => {
      response.removeHeader('Access-Control-Allow-Origin');
      response.end(square().bytes);
    });
    host.publish('/', sceneFile({ source: { kind: 'urls', urls: ['data:,1'] } }));
    const causes: [string, RegExp][] = [
      [`${host.origin}/none.msh`, /none.msh could not be downloaded: there is no such file \(404\)/],
      [`${host.origin}/closed.msh`, /does not let other sites read it \(CORS/],
      ['data:,1', /only http and https/],
      [`${host.origin}/figure.simesh`, /only http and https/],
      ['samples/inclusions.msh#scene=eJyrVg', /The link is damaged/],
    ];
    for (const [url, cause] of causes) {
      await page.goto(`./?url=${url}`);
      await expect(messages(studio)).toContainText(cause);
    }
    await context.setOffline(true);
    await studio.drop(sceneFile({ source: { kind: 'urls', urls: [`${host.origin}/square.msh`] } }));
    await studio.button('Download').click();
    await expect(messages(studio)).toContainText('this computer is offline');
  });

  test('a scene from a local file reaches another host only once the user agrees', async ({
    page,
    studio,
    host,
    baseURL,
  }) => {
    host.publish('/', square());
    const url = `${host.origin}/square.msh`;
    await page.route('**/moved.msh', (route) => route.fulfill({ status: 302, headers: { location: url } }));
    await studio.drop(sceneFile({ source: { kind: 'urls', urls: [`${baseURL}moved.msh`] }, layers }));
    await expect(messages(studio)).toContainText('moved.msh could not be downloaded');

    await studio.drop(sceneFile({ source: { kind: 'urls', urls: [url] }, layers }));
    await expect(messages(studio)).toContainText(`takes square.msh from ${new URL(url).host}`);
    expect(host.requests).toEqual([]);
    await studio.button('Download').click();
    await expect(studio.layers).toHaveText(['Height']);
    expect(host.requests).toEqual(['/square.msh']);
  });
});
