import { wrap } from 'comlink';
import type { MeshApi } from './api.ts';
import { MeshPort } from './port.ts';
import { spawnWorker } from './spawn.ts';

/** A browser's worker that owns one mesh. */
export class MeshWorker extends MeshPort {
  private readonly worker = spawnWorker();
  // Comlink's type makes every method asynchronous, which they all are already.
  protected readonly api = wrap<MeshApi>(this.worker) as unknown as MeshApi;

  constructor() {
    super();
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash();
    });
    void this.watchLifeline();
  }

  override stop(): void {
    this.worker.terminate();
    super.stop();
  }

  private crash(): void {
    if (this.isGone) return;
    this.onCrash();
    this.stop();
  }

  // A worker that dies silently sends no event, but the browser does release its locks.
  private async watchLifeline(): Promise<void> {
    const lock = await this.call((api) => api.holdLifeline()).catch(() => null);
    if (lock) await navigator.locks.request(lock, () => this.crash());
  }
}
