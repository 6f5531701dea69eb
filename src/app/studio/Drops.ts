import type { Source } from '../../mesh/formats/io/source.ts';
import type { Loader } from './Loader.ts';
import type { Messages } from './Messages.ts';
import type { LoadOutcome } from './plan.ts';

/** An opening that stopped for want of files. */
export interface Unfinished {
  /** The files that it has. */
  readonly received: readonly Source[];
  /** Tries again, with those files and more. */
  resume(sources: readonly Source[]): Promise<boolean>;
}

/**
 * What earlier drops mean for the next one. The files of one mesh may come in several drops, and a solution may be
 * dropped while its mesh is still loading. opening/openFiles.ts decides what to do with each.
 */
export class Drops {
  /** An opening that a later drop can complete, with the names of the files that it lacks. */
  awaited: (Unfinished & { readonly missing: readonly string[] }) | null = null;
  /** The last drop that opened something by itself. `done` resolves when it and the drops that add to it have ended. */
  leader: { readonly sources: readonly Source[]; done: Promise<unknown> } = { sources: [], done: Promise.resolve() };
  /** Drops are looked into one after another, so that they take effect in their order. */
  deciding = Promise.resolve();

  constructor(
    loader: Loader,
    private readonly messages: Messages,
  ) {
    loader.subscribe(({ opened }, before) => {
      if (opened !== before.opened) this.awaited = null;
    });
  }

  awaitFiles(missing: readonly string[], unfinished: Unfinished): void {
    this.awaited = { ...unfinished, missing };
  }

  /** Shows how a load ended, and remembers what a later drop could complete. True if it opened. */
  conclude(outcome: LoadOutcome, unfinished?: Unfinished): boolean {
    if (typeof outcome === 'string') return outcome === 'opened';
    const { message, missing, action } = outcome;
    if (missing && unfinished) this.awaitFiles(missing, unfinished);
    this.messages.show({ tone: (missing && unfinished) || action ? 'request' : 'error', text: message, action });
    return false;
  }
}
