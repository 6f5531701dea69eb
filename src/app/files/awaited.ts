import type { Source } from '../../mesh/formats/read.ts';
import { type LoadOutcome, useOpened } from '../engine/load.ts';
import { showMessage } from '../shell/messages.ts';

/** An opening that stopped for want of files. */
export interface Unfinished {
  /** The files that it has. */
  readonly held: readonly Source[];
  /** Tries again, with those files and more. */
  resume(sources: readonly Source[]): Promise<boolean>;
}

let awaited: (Unfinished & { readonly missing: readonly string[] }) | null = null;
useOpened.subscribe(() => {
  awaited = null;
});

export const getAwaited = (): typeof awaited => awaited;

export function awaitFiles(missing: readonly string[], unfinished: Unfinished): void {
  awaited = { ...unfinished, missing };
}

/** Shows how a load ended, and remembers what a later drop could complete. True if it opened. */
export function conclude(outcome: LoadOutcome, unfinished?: Unfinished): boolean {
  if (typeof outcome === 'string') return outcome === 'opened';
  const { message, missing, action } = outcome;
  if (missing && unfinished) awaitFiles(missing, unfinished);
  showMessage({ tone: (missing && unfinished) || action ? 'request' : 'error', text: message, action });
  return false;
}
