import type { MeshPort } from '../../workers/port.ts';

/** Starts the workers of a studio. Each mesh that is opened gets its own. */
export class Workers {
  private spare: MeshPort | null = null;

  constructor(readonly start: () => MeshPort) {}

  /** Starts one ahead of its use: starting takes a sixth of the time that a million cells take to show. */
  startSpare(): void {
    if (this.spare) return;
    this.spare = this.start();
    // A worker that fails here is not taken.
    this.spare.call((api) => api.warmUp()).catch(() => {});
  }

  take(): MeshPort {
    const { spare } = this;
    this.spare = null;
    return spare && !spare.isGone ? spare : this.start();
  }
}
