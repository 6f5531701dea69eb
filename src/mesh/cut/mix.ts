/** Writes the point a fraction `t` of the way from one vertex to another. Equal arguments give bit-equal points. */
export function mixPoint(q: Float64Array, from: number, to: number, t: number, out: Float64Array, at: number): void {
  const a = Math.imul(3, from);
  const b = Math.imul(3, to);
  const c = Math.imul(3, at);
  const x = q[a];
  const y = q[(a + 1) | 0];
  const z = q[(a + 2) | 0];
  const dx = q[b] - x;
  const dy = q[(b + 1) | 0] - y;
  const dz = q[(b + 2) | 0] - z;
  out[c] = x + t * dx;
  out[(c + 1) | 0] = y + t * dy;
  out[(c + 2) | 0] = z + t * dz;
}

/** Interpolates a value. What is left where the two cancel is zero, or a field that vanishes on a cut would be noise. */
export function mixValue(from: number, to: number, t: number): number {
  const value = from + t * (to - from);
  return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : value;
}
