import type { Download } from '@playwright/test';
import type { TestFile } from '../../src/mesh/testing/labelledFiles.ts';
import { sceneFile } from './scenes.ts';
import { expect, type Studio } from './studio.ts';

/** A scene file for a mesh file; its layers need no ids. */
export function sceneFor(mesh: TestFile, { layers, ...rest }: { layers: object[]; [key: string]: unknown }): TestFile {
  const source = { kind: 'files', names: [mesh.name] };
  return sceneFile({ source, ...rest, layers: layers.map((layer, index) => ({ id: `layer ${index}`, ...layer })) });
}

/** Presses a button that saves a file. */
export async function exported(studio: Studio, button: string): Promise<Download> {
  const download = studio.page.waitForEvent('download');
  await studio.button(button).last().click();
  const file = await download;
  await expect(studio.page.getByRole('dialog')).toHaveCount(0);
  return file;
}

export async function openExport(studio: Studio, format: string, choices: Record<string, string> = {}) {
  await studio.page.getByRole('button', { name: /^Export/ }).click();
  const dialog = studio.page.getByRole('dialog');
  await dialog.getByRole('button', { name: format, exact: true }).click();
  for (const [name, label] of Object.entries(choices)) {
    await dialog.getByRole('combobox', { name, exact: true }).selectOption({ label });
  }
  return dialog;
}
