import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { TestFile } from '../../src/mesh/testing/labelledFiles.ts';
import { test as base, expect, type Studio } from './studio.ts';

export const sceneFile = (scene: object, name = 'figure.simesh', more: object = {}): TestFile => ({
  name,
  bytes: JSON.stringify({ format: 'simesh-scene', version: 1, scene, ...more }),
});

export const messages = ({ page }: Studio) => page.getByRole('region', { name: 'Messages' });

export const fieldNames = ({ page }: Studio) => page.getByRole('region', { name: 'Fields' }).locator('.list-name');

/** The viewport's pixels with no message, pointer or handle over them. */
export async function plainPicture(studio: Studio) {
  await studio.settle();
  const { page } = studio;
  await page.mouse.move(1, 1);
  const hiding = await page.addStyleTag({ content: '.messages, .handle { display: none }' });
  const picture = await studio.picture();
  await hiding.evaluate((style: Element) => style.remove());
  return picture;
}

/** Presses Save in the open dialog, and returns what the browser downloads. */
export async function saved(studio: Studio): Promise<TestFile> {
  const downloading = studio.page.waitForEvent('download');
  await studio.button('Save').click();
  const download = await downloading;
  await expect(studio.page.getByRole('dialog')).toHaveCount(0);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function saveScene(studio: Studio, withMesh: boolean): Promise<TestFile> {
  await studio.menu('File', 'Save scene…');
  await studio.checkbox('Include the mesh and its fields').setChecked(withMesh);
  return saved(studio);
}

/** The scene document as it stands. */
export async function sceneOf(studio: Studio) {
  return JSON.parse(String((await saveScene(studio, false)).bytes)).scene;
}

export interface Host {
  readonly origin: string;
  /** The paths that were asked for. */
  readonly requests: string[];
  /** Serves these files to any site. */
  publish(folder: string, ...files: TestFile[]): void;
  readonly routes: Map<string, RequestListener>;
}

/** Adds a second web server, on another origin than the app's. */
export const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const routes = new Map<string, RequestListener>();
    const requests: string[] = [];
    const server = createServer((request, response) => {
      const path = decodeURIComponent(request.url ?? '');
      requests.push(path);
      response.setHeader('Access-Control-Allow-Origin', '*');
      const route = routes.get(path);
      if (route) route(request, response);
      else response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const publish = (folder: string, ...files: TestFile[]) => {
      for (const { name, bytes } of files) routes.set(folder + name, (_, response) => response.end(bytes));
    };
    await use({ origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, publish, routes });
    server.closeAllConnections();
    server.close();
  },
});
