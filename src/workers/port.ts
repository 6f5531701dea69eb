import type { MeshApi } from './api.ts';

/** How a call ends when its worker was stopped or has crashed. */
export class WorkerGone extends Error {}

/** The way to one mesh: through a worker in a browser (MeshWorker), or by a plain call in Node (DirectPort). */
export abstract class MeshPort {
  /** Called once if the worker dies without being stopped. */
  onCrash: () => void = () => {};
  isGone = false;
  protected abstract readonly api: MeshApi;
  private readonly pending = new Set<(reason: WorkerGone) => void>();

  /** Runs a call that is rejected, not left hanging, if the worker goes. */
  call<Result>(invoke: (api: MeshApi) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.isGone) return reject(new WorkerGone());
      this.pending.add(reject);
      invoke(this.api)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  stop(): void {
    this.isGone = true;
    this.onCrash = (): void => {};
    for (const reject of this.pending) reject(new WorkerGone());
    this.pending.clear();
  }
}
