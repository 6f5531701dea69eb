import type { PointValues, Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';

function lengths(data: Float64Array, components: number): Float64Array {
  const out = new Float64Array(data.length / components);
  for (let i = 0; i < out.length; i++) {
    let sum = 0;
    for (let k = i * components; k < (i + 1) * components; k++) sum += data[k] * data[k];
    out[i] = Math.sqrt(sum);
  }
  return out;
}

/** The length of a vector; a scalar comes back as it is. */
export function magnitude(values: Values): Values {
  const { components } = values;
  if (components === 1) return values;
  if (values.on === 'points') return { on: 'points', components: 1, data: lengths(values.data, components) };
  const byDimension = values.byDimension.map((data) => data && lengths(data, components));
  return { on: values.on, components: 1, byDimension };
}

/** At each vertex, the mean over the simplices around it that have a value, of the highest dimension that has any. */
export function toPoints(mesh: Mesh, values: Values): PointValues {
  if (values.on === 'points') return values;
  const { components } = values;
  const data = new Float64Array(mesh.nq * components);
  const counts = new Uint32Array(data.length);
  const source = new Uint8Array(data.length);
  for (let d = mesh.d; d >= 0; d--) {
    const own = values.byDimension[d];
    if (!own) continue;
    const { vertices, count } = mesh.cells[d];
    const perCorner = values.on === 'corners';
    for (let simplex = 0, corner = 0; simplex < count; simplex++) {
      for (let i = 0; i <= d; i++, corner++) {
        for (let k = 0; k < components; k++) {
          const value = own[(perCorner ? corner : simplex) * components + k];
          const at = vertices[corner] * components + k;
          if (!Number.isFinite(value) || source[at] > d) continue;
          source[at] = d;
          data[at] += value;
          counts[at]++;
        }
      }
    }
  }
  for (let at = 0; at < data.length; at++) data[at] /= counts[at];
  return { on: 'points', components, data };
}
