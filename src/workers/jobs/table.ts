import { cells, outlines, slice } from './cells.ts';
import { brushed, defects } from './check.ts';
import { unlabelled } from './faces.ts';
import { arrows, streamlines } from './flow.ts';
import type { JobContext, Outcome } from './job.ts';
import { isolines, isosurface } from './levels.ts';
import { profile } from './profile.ts';
import { measures, probes } from './readings.ts';
import { rangeOverSteps, spread } from './scales.ts';

const JOBS = {
  cells,
  outlines,
  slice,
  isolines,
  isosurface,
  arrows,
  streamlines,
  probes,
  profile,
  measures,
  rangeOverSteps,
  spread,
  unlabelled,
  brushed,
  defects,
};
type Jobs = typeof JOBS;

/** Plain data, so that it can cross to the worker and be compared as JSON. */
export type Job = { [Kind in keyof Jobs]: { readonly kind: Kind } & Parameters<Jobs[Kind]>[1] }[keyof Jobs];

/** The numbers that come back beside a shape. */
export type Report = NonNullable<Awaited<ReturnType<Jobs[keyof Jobs]>>['report']>;

type Runner = (context: JobContext, job: Job) => Outcome<Report | undefined> | Promise<Outcome<Report | undefined>>;

export function runJob(context: JobContext, job: Job): ReturnType<Runner> {
  return (JOBS[job.kind] as Runner)(context, job);
}
