import type { Vec3 } from '../../mesh/model/mesh.ts';
import { centreOf } from '../../workers/bounds.ts';
import type { Bounds } from '../../workers/protocol.ts';
import type { Line } from '../values.ts';

/** Through the middle of the mesh, along its longest side. */
export function lineAcross(bounds: Bounds, dim: number): Line {
  const sides = bounds.max.slice(0, dim).map((max, axis) => max - bounds.min[axis]);
  const axis = sides.indexOf(Math.max(...sides));
  const middle = centreOf(bounds).fill(0, dim);
  return [middle.with(axis, bounds.min[axis]) as Vec3, middle.with(axis, bounds.max[axis]) as Vec3];
}
