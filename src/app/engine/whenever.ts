import type { StoreApi } from 'zustand';

/** Resolves as soon as a store's state meets a condition. */
export function whenever<State>(store: StoreApi<State>, holds: (state: State) => boolean): Promise<void> {
  return new Promise((resolve) => {
    if (holds(store.getState())) return resolve();
    const stop = store.subscribe((state) => {
      if (!holds(state)) return;
      stop();
      resolve();
    });
  });
}
