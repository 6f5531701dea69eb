/** Writes the point a fraction `t` of the way from one vertex to another. Equal arguments give bit-equal points. */
export function mixPoint(q: Float64Array, from: number, to: number, t: number, out: Float64Array, at: number): void {
  const x = q[3 * from];
  const y = q[3 * from + 1];
  const z = q[3 * from + 2];
  out[3 * at] = x + t * (q[3 * to] - x);
  out[3 * at + 1] = y + t * (q[3 * to + 1] - y);
  out[3 * at + 2] = z + t * (q[3 * to + 2] - z);
}

/** Interpolates a value. What is left where the two cancel is zero, or a field that vanishes on a cut would be noise. */
export function mixValue(from: number, to: number, t: number): number {
  const value = from + t * (to - from);
  return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : value;
}
