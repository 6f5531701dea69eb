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
