import { expose } from 'comlink';
import { readMesh } from '../../src/mesh/formats/read.ts';
import type { Mesh } from '../../src/mesh/model/mesh.ts';
import { timeKernels } from './kernels.ts';
import type { Timing } from './timing.ts';

const open = (files: File[]): Promise<Mesh> => readMesh(files.map((file) => ({ name: file.name, data: file })));

const tasks = {
  async read(files: File[]): Promise<Timing> {
    const start = performance.now();
    const mesh = await open(files);
    return { ms: performance.now() - start, answers: [mesh.nq, mesh.cells[mesh.d].count] };
  },
  kernels: async (files: File[]): Promise<Record<string, Timing>> => timeKernels(await open(files)),
};

export type Tasks = typeof tasks;

expose(tasks);
