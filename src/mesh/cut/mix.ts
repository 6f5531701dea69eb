/** Writes the point a fraction `t` of the way from one vertex to another. Equal arguments give bit-equal points. */
export function mixPoint(q: Float64Array, from: number, to: number, t: number, out: Float64Array, at: number): void {
  const a = Math.imul(3, from);
  const b = Math.imul(3, to);
  const x = q[a];
  const y = q[a + 1];
  const z = q[a + 2];
  out[3 * at] = x + t * (q[b] - x);
  out[3 * at + 1] = y + t * (q[b + 1] - y);
  out[3 * at + 2] = z + t * (q[b + 2] - z);
}

/** Interpolates a value. What is left where the two cancel is zero, or a field that vanishes on a cut would be noise. */
export function mixValue(from: number, to: number, t: number): number {
  const value = from + t * (to - from);
  return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : value;
}
