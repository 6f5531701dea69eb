import { createStore, type StoreApi } from 'zustand/vanilla';

/** A piece of the studio whose state can be read and watched. It wraps a zustand store, which React subscribes to. */
export class Observable<State extends object> {
  readonly store: StoreApi<State>;

  constructor(initial: State) {
    this.store = createStore(() => initial);
  }

  get state(): State {
    return this.store.getState();
  }

  /** Returns the way to stop listening. */
  subscribe(listener: (state: State, before: State) => void): () => void {
    return this.store.subscribe(listener);
  }

  /** Resolves as soon as the state meets a condition. */
  until(holds: (state: State) => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (holds(this.state)) return resolve();
      const stop = this.subscribe((state) => {
        if (!holds(state)) return;
        stop();
        resolve();
      });
    });
  }

  protected set(change: Partial<State>): void {
    this.store.setState(change);
  }
}

/** Listens to several sources at once, and returns the way to stop. */
export function subscribeToAll(
  sources: readonly { subscribe(listener: () => void): () => void }[],
  listener: () => void,
): () => void {
  const stops = sources.map((source) => source.subscribe(listener));
  return () => {
    for (const stop of stops) stop();
  };
}
