import { inTimeOrder } from '../../fields/steps.ts';
import { InputError } from '../../model/errors.ts';
import { arraysOf, type ElementValues, type Field, type Values } from '../../model/field.ts';
import type { Mesh } from '../../model/mesh.ts';
import { counted, grouped } from '../io/text.ts';
import { LIMITS } from '../limits.ts';
import { alignRows, elementCount } from './align.ts';
import type { FieldFile, FieldRows } from './rows.ts';

interface Step {
  readonly step: number;
  readonly time: number;
  values: Values;
}

function agree(a: Float64Array | null, b: Float64Array | null): boolean {
  return !a || !b || a.every((value, i) => value === b[i] || Number.isNaN(value) || Number.isNaN(b[i]));
}

function filled(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, i) => (Number.isNaN(value) ? b[i] : value));
}

/** The union of two sets of values for one step, or null if they give some place different values. */
function united(a: Values, b: Values): Values | null {
  if (a.on === 'points' || b.on === 'points') {
    const [first, second] = [arraysOf(a)[0], arraysOf(b)[0]];
    return agree(first, second) ? { on: 'points', components: a.components, data: filled(first, second) } : null;
  }
  if (!a.byDimension.every((data, d) => agree(data, b.byDimension[d]))) return null;
  const byDimension = b.byDimension.map((data, d) => {
    const earlier = a.byDimension[d];
    return earlier && data ? filled(earlier, data) : (earlier ?? data);
  });
  if (!a.byElement && !b.byElement) return { ...a, byDimension };
  const byElement = byDimension.map((_, d) => joined(a.byElement?.[d] ?? null, b.byElement?.[d] ?? null, a.components));
  return { ...a, byDimension, byElement };
}

/** Each element's values from `a`, or from `b` where `a` has none. */
function joined(a: ElementValues | null, b: ElementValues | null, components: number): ElementValues | null {
  if (!a || !b) return a ?? b;
  const data = new Float64Array(a.data.length + b.data.length);
  data.set(a.data);
  data.set(b.data, a.data.length);
  const start = a.start.map((row, element) => (a.basis[element] ? row : a.data.length / components + b.start[element]));
  return { basis: a.basis.map((basis, element) => basis ?? b.basis[element]), start, data };
}

function addStep(steps: Step[], { step = 0, time = 0 }: FieldRows, values: Values): void {
  const same = steps.findLast((other) => other.step === step && other.time === time);
  const union = same && united(same.values, values);
  if (same && union) same.values = union;
  else steps.push({ step, time, values });
}

/** Steps are told apart by their times. Where all have the same, as the two halves of a complex field do, by their rank. */
function timedSteps(steps: Step[], name: string, notices: string[]): Field['steps'] {
  if (steps.length === 1 || steps.some(({ time }) => time !== steps[0].time)) {
    return inTimeOrder(steps, notices).map(({ time, values }) => ({ time, values }));
  }
  notices.push(`The steps of "${name}" do not have distinct times, so they are numbered from 0.`);
  return steps.sort((a, b) => a.step - b.step).map(({ values }, rank) => ({ time: rank, values }));
}

function unclaimed(mesh: Mesh, rows: FieldRows, claimed: number): InputError {
  const [size, things] =
    rows.target.on === 'points'
      ? [mesh.nq, 'vertices']
      : [mesh.cells.reduce((sum, cells) => sum + elementCount(cells), 0), 'elements'];
  return new InputError(
    `${rows.file}: "${rows.name}" has ${counted(rows.count, 'row')}, of which ${grouped(rows.count - claimed)} ` +
      `cite none of the mesh's ${grouped(size)} ${things}. It may belong to another mesh.`,
  );
}

function besideName({ name, file }: FieldRows): string {
  return `${name} (${file})`;
}

/** The most numbers that the rows can spread to. */
function spread(mesh: Mesh, { target, components }: FieldRows): number {
  if (target.on === 'points') return components * mesh.nq;
  return components * mesh.cells.reduce((sum, { count, d }) => sum + count * (target.on === 'cells' ? 1 : d + 1), 0);
}

/**
 * Adds fields to a mesh. Rows of one name become its steps, or are merged into one. A field replaces the mesh's of
 * that name, unless the name is among `kept`: then the new field is named after its file, as `u (exact.csv)`.
 * Rows for unknown ids are refused, except among the mesh file's `own`, which may cover elements that were skipped.
 */
export function withFields(
  mesh: Mesh,
  own: readonly FieldRows[],
  files: readonly FieldFile[],
  kept: readonly string[] = [],
): Mesh {
  const notices = [...mesh.notices, ...files.flatMap((file) => file.notices)];
  const found = new Map<string, { first: FieldRows; steps: Step[] }>();
  let stored = 0;
  [...own, ...files.flatMap((file) => file.fields)].forEach((rows, index) => {
    if (stored + spread(mesh, rows) > LIMITS.values) {
      throw new InputError(`${rows.file}: the fields exceed the limit of ${grouped(LIMITS.values)} numbers.`);
    }
    const { values, claimed } = alignRows(mesh, rows);
    if (claimed < rows.count) {
      if (index >= own.length) throw unclaimed(mesh, rows, claimed);
      if (!rows.mayBeSkipped) notices.push('Values for vertices or elements that are not in the mesh were skipped.');
    }
    if (claimed === 0) return;
    const kind = `${values.on} ${rows.components}`;
    // Other values with no time of their own are another solution, and no later step of the mesh file's field.
    const isRival =
      index >= own.length &&
      rows.time === undefined &&
      own.some(({ name }) => name === rows.name) &&
      found.get(`${kind} ${rows.name}`)?.steps.every((step) => !united(step.values, values));
    const first = isRival ? { ...rows, name: besideName(rows) } : rows;
    const key = `${kind} ${first.name}`;
    const field = found.get(key) ?? { first, steps: [] };
    found.set(key, field);
    const before = field.steps.length;
    addStep(field.steps, rows, values);
    if (field.steps.length > before) stored += arraysOf(values).reduce((sum, data) => sum + data.length, 0);
  });

  const added = new Map<string, Field>();
  for (const { first, steps } of found.values()) {
    let name = kept.includes(first.name) ? besideName(first) : first.name;
    for (let n = 1; added.has(name); n++) name = `${first.name} (${n === 1 ? first.target.on : n})`;
    const naming = first.componentNames && { componentNames: first.componentNames };
    added.set(name, { name, ...naming, steps: timedSteps(steps, name, notices) });
  }
  const fields = new Map([...mesh.fields.map((field) => [field.name, field] as const), ...added]);
  return { ...mesh, fields: [...fields.values()], notices: [...new Set(notices)] };
}
