import { expect, test } from 'vitest';
import { readMesh } from '../mesh/formats/read.ts';
import { square } from '../mesh/testing/labelledFiles.ts';
import { opened, SETUP } from './testing/requests.ts';

test('a file of chosen groups holds those groups and no others', async () => {
  const { api } = await opened({ 'square.msh': String(square().bytes) });
  const written = await api.write(SETUP, { format: 'msh', groups: ['2:2'] });
  if (!('file' in written)) throw new Error(written.message);
  const sources = [{ name: 'right.msh', data: new Uint8Array(await written.file.arrayBuffer()) }];
  const reread = await opened([1, 1]);
  expect(await reread.api.open({ kind: 'files', sources, attached: [] }, { postMessage() {} })).toBeNull();
  const { summary } = await reread.update({});
  expect(summary?.groups.filter(({ d }) => d === 2)).toMatchObject([{ label: 2, name: 'right' }]);
  expect(summary?.bounds).toMatchObject({ min: [0.5, 0, 0], max: [1, 1, 0] });
});

test('a formula is written at the time that is shown', async () => {
  const { api } = await opened({ 'square.msh': String(square({ w: [(x) => x, (x) => 2 * x] }, 2).bytes) });
  const written = await api.write({ ...SETUP, time: 0.5 }, { format: 'msh', groups: null });
  if (!('file' in written)) throw new Error(written.message);
  const { fields } = await readMesh([{ name: 'all.msh', data: written.file }]);
  expect(fields.find(({ name }) => name === 'u')?.steps.map(({ time }) => time)).toEqual([0.5]);
});
