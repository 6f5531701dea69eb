import type { Field, Values } from '../model/field.ts';

/** A field at its step nearest to `time`, or at its first. */
export function valuesAt({ steps }: Field, time: number = steps[0].time): Values {
  return steps.reduce((best, step) => (Math.abs(step.time - time) < Math.abs(best.time - time) ? step : best)).values;
}

/** The same fields with each step's values converted. */
export function mapFields(fields: readonly Field[], convert: (values: Values) => Values): Field[] {
  return fields.map((field) => ({
    ...field,
    steps: field.steps.map(({ time, values }) => ({ time, values: convert(values) })),
  }));
}
