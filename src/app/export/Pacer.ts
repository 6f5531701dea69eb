const SLICE_MS = 12;

/** Cuts long work on the page into slices of time, between which the window stays live and the work can be dropped. */
export class Pacer {
  /** Runs after each pause, and throws if the work cannot go on. */
  onResume = (): void => {};

  private deadline = performance.now() + SLICE_MS;

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() > this.deadline;
  }

  /** By a message, since a background tab delays timers by a second. */
  async pause(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    });
    port1.close();
    this.signal?.throwIfAborted();
    this.onResume();
    this.deadline = performance.now() + SLICE_MS;
  }

  async each<Entry>(entries: Iterable<Entry>, visit: (entry: Entry) => void): Promise<void> {
    for (const entry of entries) {
      visit(entry);
      if (this.isDue) await this.pause();
    }
  }
}
