import type { Field, Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';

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

/** The same mesh with one more field, in place of any of that name: how a formula's values get into a file. */
export function withField(mesh: Mesh, name: string, values: Values, time = 0): Mesh {
  const others = mesh.fields.filter((field) => field.name !== name);
  return { ...mesh, fields: [...others, { name, steps: [{ time, values }] }] };
}

/** The times of the steps that the mesh's own fields have, in order; none if no field has several. */
export function fieldTimes({ fields }: Mesh): number[] {
  const varying = fields.filter((field) => field.steps.length > 1);
  return [...new Set(varying.flatMap((field) => field.steps.map((step) => step.time)))].sort((a, b) => a - b);
}

export function timeOf(mesh: Mesh): number {
  return mesh.time ?? fieldTimes(mesh)[0] ?? mesh.fields[0]?.steps[0].time ?? 0;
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
