import { interpolator, weigher } from '../fields/interpolate.ts';
import { mapFields } from '../fields/steps.ts';
import type { Field, Values } from '../model/field.ts';
import { type Group, type Mesh, newPartArray, type Simplices, strideOf } from '../model/mesh.ts';

/** Simplices that each lie inside a simplex of some mesh. A Patch is one. */
export interface Pieces {
  readonly d: number;
  readonly count: number;
  readonly vertices: Uint32Array;
  readonly parentDimension: number;
  readonly parent: Uint32Array;
}

/** Rows of a table, `width` numbers each. */
export function gather(data: ArrayLike<number>, width: number, rows: ArrayLike<number>): Float64Array {
  const out = new Float64Array(rows.length * width);
  for (let i = 0; i < rows.length; i++) for (let k = 0; k < width; k++) out[i * width + k] = data[rows[i] * width + k];
  return out;
}

/** The pieces as a mesh's simplices, in their parents' parts. */
export function carryParts(mesh: Mesh, { d, count, vertices, parent, parentDimension }: Pieces): Simplices {
  const source = mesh.cells[parentDimension];
  const { partCount } = source;
  const part = newPartArray(count, partCount);
  for (let i = 0; i < count; i++) part[i] = source.part[parent[i]];
  return { d, count, vertices, part, partCount, element: null, elementIds: 1, outline: null };
}

/** The groups that still hold something in `cells`, whose dimensions are lower by `drop`. */
export function carryGroups(groups: readonly Group[], cells: readonly Simplices[], drop: number): Group[] {
  const sizes = cells.map(({ count, part, partCount, element }) => {
    const size = new Uint32Array(partCount);
    const seen = new Uint8Array(element ? element.reduce((last, index) => Math.max(last, index), 0) + 1 : 0);
    for (let i = 0; i < count; i++) {
      if (element && seen[element[i]]) continue;
      if (element) seen[element[i]] = 1;
      size[part[i]]++;
    }
    return size;
  });
  return groups.flatMap((group) => {
    const d = group.d - drop;
    const parts = group.parts.filter((part) => sizes[d]?.[part] > 0);
    return parts.length ? [{ ...group, d, parts, cells: parts.reduce((sum, part) => sum + sizes[d][part], 0) }] : [];
  });
}

/** Writes the values at the pieces' corners into `data`: a row per vertex for point data, else a row per corner. */
function resample(mesh: Mesh, values: Values, q: Float64Array, pieces: Pieces, data: Float64Array): Float64Array {
  const { components } = values;
  const { d, vertices, parent, parentDimension } = pieces;
  const stride = strideOf(mesh);
  const weigh = weigher(mesh, parentDimension);
  const at = interpolator(mesh, values, parentDimension);
  const point = new Float64Array(stride);
  for (let corner = 0; corner < vertices.length; corner++) {
    const row = (values.on === 'points' ? vertices[corner] : corner) * components;
    if (!Number.isNaN(data[row])) continue;
    const simplex = parent[Math.floor(corner / (d + 1))];
    for (let k = 0; k < stride; k++) point[k] = q[vertices[corner] * stride + k];
    const weights = weigh(simplex, point);
    for (let k = 0; k < components; k++) data[row + k] = at(simplex, weights, k);
  }
  return data;
}

/** The mesh's fields on pieces of it, listed by dimension, whose vertices `q` are in the mesh's own space. */
export function carryFields(mesh: Mesh, q: Float64Array, byDimension: readonly (Pieces | null)[]): Field[] {
  return mapFields(mesh.fields, (values) => {
    const { components } = values;
    const blank = (rows: number): Float64Array => new Float64Array(rows * components).fill(NaN);
    if (values.on === 'points') {
      const data = blank(q.length / strideOf(mesh));
      for (const pieces of byDimension) if (pieces) resample(mesh, values, q, pieces, data);
      return { ...values, data };
    }
    const carry = (pieces: Pieces | null): Float64Array | null => {
      const source = pieces && values.byDimension[pieces.parentDimension];
      if (!source) return null;
      if (values.on === 'cells') return gather(source, components, pieces.parent);
      return resample(mesh, values, q, pieces, blank(pieces.vertices.length));
    };
    return { on: values.on, components, byDimension: byDimension.map(carry) };
  });
}
