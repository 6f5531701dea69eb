import { expect, test } from 'vitest';
import { square } from '../../mesh/testing/labelledFiles.ts';
import { pageSchema } from '../../scene/page.ts';
import { studioWith } from '../studio/testing/studio.ts';
import { fileStem, safeName } from './download.ts';
import { changeSettings, exportSettings } from './settings.ts';

test('a file is named after the title or else the mesh, in at most sixty safe letters', async () => {
  expect(['../a b: é_1.', `${'a'.repeat(59)} b`].map(safeName)).toEqual(['a-b-é_1', 'a'.repeat(59)]);
  const studio = await studioWith(square({}, 2));
  expect(fileStem(studio)).toBe('square');
  studio.history.amend({ title: 'Figure 2' });
  expect(fileStem(studio)).toBe('Figure-2');
});

test("a scene's own page overrules the remembered one, and takes changes of size but not of format", async () => {
  const studio = await studioWith(square({}, 2));
  changeSettings(studio, { dpi: 600 });
  expect([exportSettings(studio).dpi, studio.history.scene.page]).toEqual([600, null]);
  studio.history.amend({ page: pageSchema.parse({ dpi: 150 }) });
  changeSettings(studio, { format: 'svg', points: 10 });
  expect(exportSettings(studio)).toMatchObject({ dpi: 150, format: 'svg' });
  expect(studio.history.scene.page).toEqual(pageSchema.parse({ dpi: 150, points: 10 }));
});
