import { type FieldFunction, functionOfPosition, interpolant } from '../fields/function.ts';
import type { Source } from '../formats/read.ts';
import { compileFormula, evaluate, type Scope } from '../formula/evaluate.ts';
import { InputError } from '../model/errors.ts';
import type { Values } from '../model/field.ts';
import { parseLabelList } from '../model/lists.ts';
import { type Mesh, strideOf } from '../model/mesh.ts';
import { isSeams } from '../model/names.ts';
import { type Selection, select } from '../model/selection.ts';

/** A field: a formula or a field's name, a function of the coordinates, numbers vertex by vertex, or values as they are. */
export type Data = string | ((...point: number[]) => number | readonly number[]) | ArrayLike<number> | Values;

/** One label, several, or a list in Matlab's spelling such as `'1:2:7, 20'`. */
export type Labels = number | string | Iterable<number>;

export interface Where {
  /** The dimension of the simplices; the mesh's own by default. */
  readonly d?: number;
  /** All but the derived seams by default. */
  readonly labels?: Labels;
}

/** A browser's `File` serves as it is. */
export type MeshFile = Source | (Blob & { readonly name: string });

export function sourcesOf(files: MeshFile | readonly MeshFile[]): Source[] {
  return [files].flat().map((file) => {
    if (typeof file === 'string')
      throw new InputError(`Give the contents of ${file}, as { name, data }, not its path.`);
    return 'data' in file ? file : { name: file.name, data: file };
  });
}

export function labelTest(labels?: Labels): (label: number) => boolean {
  if (labels === undefined) return () => true;
  if (typeof labels === 'string') return parseLabelList(labels);
  const wanted = new Set(typeof labels === 'number' ? [labels] : labels);
  return (label) => wanted.has(label);
}

/** Refuses a choice that matches nothing, which is a slip far more often than a wish. */
export function selectionOf(mesh: Mesh, { d = mesh.d, labels }: Where): Selection {
  const present = mesh.groups.filter((group) => group.d === d).map(({ label }) => label);
  // Seams lie inside the mesh, so they join its boundary only when they are asked for.
  const seams = mesh.groups.find((group) => group.d === d && isSeams(group));
  const chosen = present.filter(
    labels === undefined && present.length > 1 ? (label) => label !== seams?.label : labelTest(labels),
  );
  if (chosen.length > 0) return select(mesh, d, chosen);
  if (present.length === 0) throw new InputError(`The mesh has no simplices of dimension ${d}.`);
  const list = `${present.slice(0, 20).join(', ')}${present.length > 20 ? '…' : ''}`;
  throw new InputError(`None of these labels has dimension ${d}. The mesh has ${list}.`);
}

function rowOf(result: number | readonly number[]): readonly number[] {
  return typeof result === 'object' ? result : [result];
}

function sampled(mesh: Mesh, at: (...point: number[]) => number | readonly number[]): Values {
  const stride = strideOf(mesh);
  const rowAt = (vertex: number): readonly number[] =>
    rowOf(at(...mesh.q.subarray(vertex * stride, (vertex + 1) * stride)));
  const components = rowAt(0).length;
  const data = new Float64Array(mesh.nq * components);
  for (let vertex = 0; vertex < mesh.nq; vertex++) {
    const row = rowAt(vertex);
    if (row.length !== components)
      throw new InputError(`The function gives ${components} numbers, then ${row.length}.`);
    data.set(row, vertex * components);
  }
  return { on: 'points', components, data };
}

function fits(mesh: Mesh, values: Values): boolean {
  if (values.on === 'points') return values.data.length === mesh.nq * values.components;
  const rows = (d: number): number => mesh.cells[d]?.count * (values.on === 'corners' ? d + 1 : 1);
  return values.byDimension.every((data, d) => !data || data.length === rows(d) * values.components);
}

export function valuesOf(mesh: Mesh, data: Data, scope?: Scope): Values {
  if (typeof data === 'string') return evaluate(mesh, data, scope);
  if (typeof data === 'function') return sampled(mesh, data);
  if ('on' in data) {
    if (fits(mesh, data)) return data;
    throw new InputError('These values belong to another mesh: their count does not match.');
  }
  const components = data.length / mesh.nq;
  if (!Number.isInteger(components) || components < 1) {
    throw new InputError(`There are ${data.length} numbers, but the mesh has ${mesh.nq} vertices.`);
  }
  return { on: 'points', components, data: data instanceof Float64Array ? data : Float64Array.from(data) };
}

/** The same as a function of the point: a formula, or a function of the coordinates, is then computed wherever it is read. */
export function functionOf(mesh: Mesh, data: Data): FieldFunction {
  if (typeof data === 'string') return compileFormula(mesh, data);
  const values = valuesOf(mesh, data);
  return typeof data === 'function'
    ? functionOfPosition(mesh, values, (point) => rowOf(data(...point)))
    : interpolant(mesh, values);
}
