import type { Vec3 } from './mesh.ts';

/** The plane a·x + b·y + c·z + d = 0. Where it cuts cells away, (a, b, c) points to the hidden side. */
export type Plane = readonly [a: number, b: number, c: number, d: number];

/** The toolbox's `PlaneCoefs`. */
export function planeThrough(point: Readonly<Vec3>, normal: Readonly<Vec3>): Plane {
  const [a, b, c] = normal;
  return [a, b, c, -(a * point[0] + b * point[1] + c * point[2])];
}
