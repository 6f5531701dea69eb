import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { triangleSet } from '../src/mesh/formats/testing/plainFiles.ts';
import { sampleOf } from '../src/mesh/formats/testing/samples.ts';
import { cube, square } from '../src/mesh/testing/labelledFiles.ts';
import { messages, plainPicture, test } from './support/scenes.ts';
import { expect, type Studio } from './support/studio.ts';

const groupRows = ({ page }: Studio) => page.getByRole('treeitem', { name: /^(Ω|Γ)-?\d+[ ,]/ });
test('a set opens from a dropped folder', async ({ page, studio, context }) => {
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
