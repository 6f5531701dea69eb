import { SimplexBasis } from '../fields/basis.ts';
import { toPoints } from '../fields/convert.ts';
import { cornerReader } from '../fields/interpolate.ts';
import type { CellValues, Values } from '../model/field.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';

/** Each simplex's gradient from its own corners, and so within its own span. */
function ownGradients(mesh: Mesh, values: Values, d: number): Float64Array {
  const { dim } = mesh;
  const { components } = values;
  const { count } = mesh.cells[d];
  const basis = new SimplexBasis(mesh, d);
  const { slopes, stride } = basis;
  const read = cornerReader(mesh, values, d);
  const data = new Float64Array(count * components * dim);
  for (let simplex = 0; simplex < count; simplex++) {
    const flat = !basis.load(simplex);
    for (let k = 0; k < components; k++) {
      const at = (simplex * components + k) * dim;
      const base = flat ? NaN : read(simplex, 0, k);
      for (let corner = 1; corner <= d; corner++) {
        const rise = read(simplex, corner, k) - base;
        for (let axis = 0; axis < dim; axis++) data[at + axis] += rise * slopes[corner * stride + axis];
      }
    }
  }
  return data;
}

function holds(cells: Simplices, cell: number, faces: Simplices, face: number): boolean {
  const end = (cell + 1) * (cells.d + 1);
  for (let corner = face * (faces.d + 1); corner < (face + 1) * (faces.d + 1); corner++) {
    let at = cell * (cells.d + 1);
    while (at < end && cells.vertices[at] !== faces.vertices[corner]) at++;
    if (at === end) return false;
  }
  return true;
}

/** Visits each pair of a simplex of the highest dimension and one of `faces` that lies on it. */
function visitHolders(mesh: Mesh, faces: Simplices, visit: (cell: number, face: number) => void): void {
  const cells = mesh.cells[mesh.d];
  // The faces are chained under their first vertex.
  const latest = new Int32Array(mesh.nq).fill(-1);
  const earlier = new Int32Array(faces.count);
  for (let face = 0; face < faces.count; face++) {
    const vertex = faces.vertices[face * (faces.d + 1)];
    earlier[face] = latest[vertex];
    latest[vertex] = face;
  }
  for (let cell = 0, at = 0; cell < cells.count; cell++) {
    for (let corner = 0; corner <= cells.d; corner++, at++) {
      for (let face = latest[cells.vertices[at]]; face >= 0; face = earlier[face])
        if (holds(cells, cell, faces, face)) visit(cell, face);
    }
  }
}

/** In `data`, replaces the row of each face that lies on cells by the mean of those that have a value. */
function takeFromCells(mesh: Mesh, faces: Simplices, ofCells: Float64Array, data: Float64Array): Float64Array {
  const width = data.length / faces.count;
  const sums = new Float64Array(data.length);
  const counts = new Uint32Array(data.length);
  const isHeld = new Uint8Array(faces.count);
  visitHolders(mesh, faces, (cell, face) => {
    isHeld[face] = 1;
    for (let k = 0; k < width; k++) {
      const value = ofCells[cell * width + k];
      if (!Number.isFinite(value)) continue;
      sums[face * width + k] += value;
      counts[face * width + k]++;
    }
  });
  for (let at = 0; at < data.length; at++) if (isHeld[Math.floor(at / width)]) data[at] = sums[at] / counts[at];
  return data;
}

/**
 * The gradient on each simplex, `mesh.dim` numbers per component. A face or an edge of cells takes their mean, so that
 * it has a flux; a surface or a curve of its own has the tangential part only.
 * Cell data is first averaged to the vertices. A flat simplex has none.
 */
export function gradient(mesh: Mesh, values: Values): CellValues {
  const source = values.on === 'cells' ? toPoints(mesh, values) : values;
  const components = values.components * mesh.dim;
  const own = mesh.cells.map(({ d, count }) =>
    d > 0 && count > 0 && (values.on === 'points' || values.byDimension[d]) ? ownGradients(mesh, source, d) : null,
  );
  const ofCells = own[mesh.d];
  const byDimension = mesh.cells.map((faces) => {
    const { d, count } = faces;
    if (!ofCells || d === mesh.d || count === 0 || (d === 0 && mesh.d > 1)) return own[d];
    return takeFromCells(mesh, faces, ofCells, own[d] ?? new Float64Array(count * components).fill(NaN));
  });
  return { on: 'cells', components, byDimension };
}
