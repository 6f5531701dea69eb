import { categoriesAmong, regionValues, sortedSample } from '../../mesh/analysis/spread.ts';
import type { JobContext, Outcome } from './job.ts';

// Jobs for the colour scale of a field, which all its layers share.

export async function rangeOverSteps(
  { stager, setup }: JobContext,
  { field }: { readonly field: string },
): Promise<Outcome<{ kind: 'rangeOverSteps'; categories: readonly number[] | null }>> {
  const { range, categories } = await stager.fieldOverSteps(setup, field);
  return { scalar: { name: field, title: field, range }, report: { kind: 'rangeOverSteps', categories } };
}

interface SpreadReport {
  readonly kind: 'spread';
  /** In ascending order. */
  readonly sample: Float64Array;
  readonly categories: readonly number[] | null;
}

export function spread({ fields }: JobContext, job: { readonly field: string }): Outcome<SpreadReport> {
  const { values } = fields.scalar(job.field).function;
  return {
    report: {
      kind: 'spread',
      sample: sortedSample(values),
      categories: categoriesAmong(regionValues(fields.mesh, values)),
    },
  };
}
