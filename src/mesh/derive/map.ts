import { toPoints } from '../fields/average.ts';
import { FormulaError } from '../formula/error.ts';
import { evaluate, type Scope } from '../formula/evaluate.ts';
import { InputError } from '../model/errors.ts';
import type { PointValues, Values } from '../model/field.ts';
import { idAt, type Mesh, strideOf } from '../model/mesh.ts';

/** The values of one formula of a mapping, which must be finite at every vertex. */
export function coordinatesBy(mesh: Mesh, formula: string, scope: Scope = {}): PointValues {
  const span = { start: 0, end: formula.length };
  const values = evaluate(mesh, formula, scope);
  if (values.on !== 'points') throw new FormulaError('A mapping needs values at the vertices, not on the cells.', span);
  const bad = values.data.findIndex((value) => !Number.isFinite(value));
  if (bad < 0) return values;
  const vertex = Math.floor(bad / values.components);
  const place = [...mesh.q.subarray(vertex * strideOf(mesh), vertex * strideOf(mesh) + mesh.dim)];
  const where = `vertex ${idAt(mesh.vertexIds, vertex)}, at (${place.map((x) => Number(x.toPrecision(6))).join(', ')})`;
  throw new FormulaError(`${formula.trim()} has no finite value at ${where}.`, span);
}

/** The toolbox's `trans`: new coordinates from a formula each, or from one formula that gives a vector. */
export function mapMesh(mesh: Mesh, formulas: readonly string[], scope: Scope = {}): Mesh {
  const blocks = formulas.map((formula) => coordinatesBy(mesh, formula, scope));
  const dim = blocks.reduce((sum, { components }) => sum + components, 0);
  const needed = Math.max(1, mesh.d);
  if (dim < needed) throw new InputError(`The mapping gives ${dim} of the ${needed} coordinates that this mesh needs.`);
  const stride = strideOf({ dim });
  const q = new Float64Array(mesh.nq * stride);
  let axis = 0;
  for (const { components, data } of blocks) {
    for (let k = 0; k < components; k++, axis++) {
      for (let vertex = 0; vertex < mesh.nq; vertex++) q[vertex * stride + axis] = data[vertex * components + k];
    }
  }
  return { ...mesh, dim, q };
}

/** Moves each vertex by `scale` times a displacement. A scalar bends a 2D mesh along z, like a plate's deflection. */
export function warpMesh(mesh: Mesh, displacement: Values, scale: number): Mesh {
  const stride = strideOf(mesh);
  const { components, data } = toPoints(mesh, displacement);
  if (components > stride || (components === 1 && mesh.dim > 2)) {
    const given = components === 1 ? 'a scalar' : `${components} components`;
    throw new InputError(`A displacement is a vector of up to ${stride} components, not ${given}.`);
  }
  const firstAxis = components === 1 && mesh.dim === 2 ? 2 : 0;
  const q = mesh.q.slice();
  let dim = mesh.dim;
  let missing = 0;
  for (let vertex = 0; vertex < mesh.nq; vertex++) {
    let sum = 0;
    for (let k = 0; k < components; k++) sum += data[vertex * components + k];
    if (!Number.isFinite(sum)) {
      missing++;
      continue;
    }
    for (let k = 0; k < components; k++) {
      const shift = scale * data[vertex * components + k];
      if (!Number.isFinite(shift)) throw new InputError(`A scale of ${scale} moves vertices to no finite place.`);
      q[vertex * stride + firstAxis + k] += shift;
      if (shift !== 0) dim = Math.max(dim, firstAxis + k + 1);
    }
  }
  const notices = missing ? [`Vertices left in place for want of a displacement: ${missing}.`] : [];
  return { ...mesh, dim, q, notices: [...mesh.notices, ...notices] };
}
