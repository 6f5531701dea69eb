import { wrap } from 'comlink';
import type { Tasks } from './worker.ts';

async function runTask(name: keyof Tasks): Promise<unknown> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise((_, reject) => worker.addEventListener('error', ({ message }) => reject(message)));
  try {
    return await Promise.race([
      wrap<Tasks>(worker)[name]([...(document.querySelector('input')?.files ?? [])]),
      failure,
    ]);
  } finally {
    worker.terminate();
  }
}

Object.assign(globalThis, { runTask });
