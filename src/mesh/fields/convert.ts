import type { Values } from '../model/field.ts';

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
