import { describe, expect, test } from 'vitest';
import { cube, type TestFile } from '../mesh/testing/labelledFiles.ts';
import { near } from '../mesh/testing/near.ts';
import type { DataOrder } from './exports.ts';
import type { Job } from './jobs/table.ts';
import type { Setup } from './protocol.ts';
import { SETUP, sliceAt } from './testing/requests.ts';
import { isolines, stepped, worker } from './testing/worker.ts';

describe('data files', () => {
  const written = async (input: TestFile, order: DataOrder, setup: Partial<Setup> = {}) => {
    const answer = await (await worker(input)).api.write({ ...SETUP, ...setup }, order);
    return 'file' in answer ? { ...answer, message: '' } : { ...answer, file: new Blob(), notices: [] };
  };

  test('a slice is written where it lies, with the formulas that work', async () => {
    const definitions = [...SETUP.definitions, { name: 'broken', formula: 'bad' }];
    const { file, notices } = await written(
      cube({}, 2),
      { format: 'msh', job: sliceAt(0.25) },
      { definitions, explode: 1 },
    );
    expect(notices[0]).toMatch(/^The field broken is left out/);
    const { api, summary } = await worker([1]);
    await api.open({ kind: 'files', sources: [{ name: 'cut.msh', data: file }], attached: [] }, { postMessage() {} });
    const { d, bounds, fields } = await summary({ definitions: [] });
    expect([d, bounds.min, bounds.max, fields[0].name, fields[0].range.max]).toEqual(
      near([2, [0, 0, 0.25], [1, 1, 0.25], 'u', 3.75]),
    );
  });

  test('each format is written as itself', async () => {
    const head = async (order: DataOrder) => (await (await written(stepped(), order)).file.text()).slice(0, 200);
    expect(await head({ format: 'vtu', groups: null })).toContain('<VTKFile');
    expect(await head({ format: 'msh', groups: null })).toContain('$MeshFormat');
    expect(await head({ format: 'csv', job: isolines('0.375') })).toContain('0.375');
  });

  test('an empty cut and a line beside the mesh are refused', async () => {
    expect((await written(cube({}, 2), { format: 'vtu', job: sliceAt(5) })).message).toBe(
      'There is nothing to save. The layer is empty.',
    );
    const job: Job = {
      kind: 'profile',
      field: 'u',
      moreFields: [],
      line: [
        [5, 5, 0],
        [6, 5, 0],
      ],
    };
    expect((await written(stepped(), { format: 'csv', job })).message).toMatch(/The line meets no data/);
  });
});
