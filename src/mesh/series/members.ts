import type { Identified } from '../formats/formats.ts';
import type { Source } from '../formats/io/source.ts';
import { InputError } from '../model/errors.ts';

/** A file of a data set, with those that it cites. */
export interface Member {
  readonly entry: Identified;
  readonly sources: readonly Source[];
  /** Of a list of pieces, the first, which may state the time. */
  readonly firstPiece?: Identified;
  readonly missing?: readonly string[];
}

/** One step of a series, not yet read. */
export interface PlannedStep {
  readonly time: number;
  readonly sources: readonly Source[];
  /** The files that it lacks, and cannot be read without. */
  readonly missing: readonly string[];
}

export const nameOf = ({ entry }: Member): string => entry.file.name;
export const isMesh = ({ entry }: Member): boolean => entry.role === 'mesh' || entry.role === 'companion';

/** A damaged file states no time here; it says what is wrong when its step is read. */
export async function statedTimeOf({ entry, firstPiece }: Member): Promise<number | undefined> {
  for (const each of [entry, firstPiece]) {
    if (!each || each.role === 'unknown') continue;
    const time = await each.format.statedTime?.(each.file).catch(unlessInputError);
    if (time !== undefined) return time;
  }
  return undefined;
}

export function unlessInputError(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

/** In order of time. Of steps with one time, as a restarted run leaves them, the one that comes later is kept. */
export function inTimeOrder<Step extends { readonly time: number }>(steps: readonly Step[], notices: string[]): Step[] {
  const byTime = new Map(steps.map((step) => [step.time, step]));
  const repeated = steps.filter((step) => byTime.get(step.time) !== step).map(({ time }) => time);
  if (repeated.length > 0) notices.push(repeatNotice(repeated));
  return [...byTime.values()].sort((a, b) => a.time - b.time);
}

export function repeatNotice(repeated: readonly number[]): string {
  const times = [...new Set(repeated)];
  const which = times.length === 1 ? `The time ${times[0]} is` : `${times.length} times from ${times[0]} on are`;
  return `${which} given more than once, as after a restart. The later entry is kept.`;
}
