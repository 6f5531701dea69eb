import type { MeshSource, Scene } from '../../scene/schema.ts';
import type { MeshInput, Refusal, Summary } from '../../workers/protocol.ts';
import type { Message } from './Messages.ts';

// Opening has two halves. A planner works out which files and which scene to open, and the Loader carries that out.

/** What to open, and how to show it. */
export interface Plan {
  readonly source: MeshSource;
  readonly input: MeshInput;
  /** A scene to show; `keep` for the open one, with its history; by default a first view of the mesh. */
  readonly scene?: Scene | 'keep';
  /** For the first view. */
  readonly mapping?: string[];
  /** The addresses that open this again. */
  readonly link?: readonly string[];
  /** Field files to attach if they fit the mesh, and to leave out with a notice if not. */
  readonly extraFields?: MeshInput['attached'];
  /** Shown once the mesh is open. */
  readonly message?: Message;
  /** Looks at what was read before it replaces the open mesh, and may refuse it. */
  objection?(summary: Summary): Setback | null;
}

/** Why nothing was opened. With missing files or an action, the user can still make it happen. */
export interface Setback extends Refusal {
  readonly action?: Message['action'];
}

export interface Progress {
  /** Says when the load was cancelled. */
  readonly signal: AbortSignal;
  show(fraction: number | null): void;
}

/** It may take time, as a download does. */
export type Planner = (progress: Progress) => Plan | Setback | Promise<Plan | Setback>;

export type LoadOutcome = 'opened' | 'cancelled' | Setback;
