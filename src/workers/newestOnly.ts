/**
 * Turns a task that reads the current state into a trigger. One run is in flight at a time, and however many
 * triggers arrive meanwhile, one more run follows it: the last result is never a stale one.
 */
export function newestOnly(task: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let running = false;
  let wanted = false;

  async function drain(): Promise<void> {
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(onError);
    }
    running = false;
  }

  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
