import { nearestStep } from '../mesh/series/timing.ts';

/**
 * Which step of a series to show. A number is a time, and shows the nearest step. `{ step }` counts from 0, for where
 * the times are not known or do not tell the steps apart. Null is the first step whose files are there.
 */
export type Moment = number | { readonly step: number } | null;

export function stepAt(times: readonly number[], moment: Moment, firstStep: number): number {
  if (typeof moment === 'number') return nearestStep(times, moment);
  return Math.max(0, Math.min(moment?.step ?? firstStep, times.length - 1));
}

export function momentOf(times: readonly number[], step: number): Moment {
  return times.indexOf(times[step]) === step ? times[step] : { step };
}
