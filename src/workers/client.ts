import { type Remote, wrap } from 'comlink';
import type { MeshApi } from './api.ts';
import { spawnWorker } from './spawn.ts';

/** How a call ends when its worker was stopped or has crashed. */
export class WorkerGone extends Error {}

/** A worker that owns one mesh. */
export class MeshWorker {
  /** Called once if the worker dies without being stopped. */
  onCrash: () => void = () => {};

  private readonly worker = spawnWorker();
  private readonly remote = wrap<MeshApi>(this.worker);
  private readonly pending = new Set<(reason: WorkerGone) => void>();
  private gone = false;

  private static spare: MeshWorker | null = null;

  /** Starts a worker ahead of its use: starting takes a sixth of the time that a million cells take to show. */
  static startSpare(): void {
    if (MeshWorker.spare) return;
    MeshWorker.spare = new MeshWorker();
    // A worker that fails here is not taken.
    MeshWorker.spare.call((api) => api.warmUp()).catch(() => {});
  }

  static take(): MeshWorker {
    const { spare } = MeshWorker;
    MeshWorker.spare = null;
    return spare && !spare.gone ? spare : new MeshWorker();
  }

  constructor() {
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash();
    });
    void this.watchLifeline();
  }

  /** Runs a call that is rejected, not left hanging, if the worker goes. */
  call<Result>(invoke: (api: Remote<MeshApi>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.gone) return reject(new WorkerGone());
      this.pending.add(reject);
      invoke(this.remote)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  stop(): void {
    this.gone = true;
    this.worker.terminate();
    this.onCrash = (): void => {};
    for (const reject of this.pending) reject(new WorkerGone());
    this.pending.clear();
  }

  private crash(): void {
    if (this.gone) return;
    this.onCrash();
    this.stop();
  }

  // A worker that dies silently sends no event, but the browser does release its locks.
  private async watchLifeline(): Promise<void> {
    const lock = await this.call((api) => api.holdLifeline()).catch(() => null);
    if (lock) await navigator.locks.request(lock, () => this.crash());
  }
}
