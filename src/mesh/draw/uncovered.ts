import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';

/** Per triangle, 1 where planes that hide whole cells have uncovered it: none of its corners is then on the kept side. */
export function uncoveredFaces({ q, vertices, count }: Patch, planes: readonly Plane[], tolerance: number): Uint8Array {
  const isUncovered = new Uint8Array(count);
  for (const [a, b, c, d] of planes) {
    const least = -tolerance * Math.hypot(a, b, c);
    const isBeyond = (corner: number): boolean => {
      const at = 3 * vertices[corner];
      return a * q[at] + b * q[at + 1] + c * q[at + 2] + d >= least;
    };
    for (let t = 0; t < count; t++)
      if (isBeyond(3 * t) && isBeyond(3 * t + 1) && isBeyond(3 * t + 2)) isUncovered[t] = 1;
  }
  return isUncovered;
}
