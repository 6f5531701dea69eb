const BURST_MS = 12;

/** Lets long work pause every few milliseconds, so that the window keeps responding and the work can be cancelled. */
export class Pacer {
  /** Runs after each pause, and throws if the work cannot go on. */
  onResume = (): void => {};

  private deadline = performance.now() + BURST_MS;

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() > this.deadline;
  }

  /** It waits for a message and not for a timer, since a background tab delays timers by a second. */
  async pause(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    });
    port1.close();
    this.signal?.throwIfAborted();
    this.onResume();
    this.deadline = performance.now() + BURST_MS;
  }

  async each<Entry>(entries: Iterable<Entry>, visit: (entry: Entry) => void): Promise<void> {
    for (const entry of entries) {
      visit(entry);
      if (this.isDue) await this.pause();
    }
  }
}
