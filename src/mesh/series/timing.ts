import { InputError } from '../model/errors.ts';
import type { Mesh } from '../model/mesh.ts';

/** Times that the user gives, in place of those of the files: the first step's, and the gap between steps. */
export interface Timing {
  readonly start: number;
  readonly step: number;
}

export function nearestStep(times: readonly number[], time: number): number {
  return times.reduce((best, each, step) => (Math.abs(each - time) < Math.abs(times[best] - time) ? step : best), 0);
}

export function timesBy({ start, step }: Timing, count: number): number[] {
  if (!Number.isFinite(start) || !(step > 0 && step < Infinity))
    throw new InputError('Times need a finite start, and a step above zero.');
  // Three steps of 0.1 are 0.3.
  return Array.from({ length: count }, (_, i) => Number((start + i * step).toPrecision(15)));
}

/** The mesh with each of the times `from` replaced by the one in the same place in `to`. */
export function retimed(mesh: Mesh, from: readonly number[], to: readonly number[]): Mesh {
  const convert = (time: number): number => to[nearestStep(from, time)];
  const fields = mesh.fields.map((field) => ({
    ...field,
    steps: field.steps.map((step) => ({ ...step, time: convert(step.time) })),
  }));
  return { ...mesh, fields, time: convert(mesh.time ?? from[0]) };
}
