import InlineWorker from './mesh.worker.ts?worker&inline';

/** Takes the place of spawn.ts in the offline page, which has no second file to load a worker from. */
export function spawnWorker(): Worker {
  return new InlineWorker({ name: 'mesh' });
}
