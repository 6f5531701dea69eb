import type { Frame } from '../mesh/draw/shape.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import { add, distance, scale } from '../mesh/model/vec3.ts';
import type { Bounds } from './protocol.ts';

export function centreOf({ min, max }: Pick<Bounds, 'min' | 'max'>): Vec3 {
  return scale(add(min, max), 0.5);
}

/** A lone point gets a radius of 1, so that there is a scale to draw it at. */
export function boxBounds(min: Vec3, max: Vec3): Bounds {
  return { min, max, radius: distance(min, max) / 2 || 1 };
}

/** Of points with three coordinates each. */
export function boundsOf(q: Float64Array): Bounds {
  if (q.length === 0) return boxBounds([0, 0, 0], [0, 0, 0]);
  const box = Float64Array.of(q[0], q[1], q[2], q[0], q[1], q[2]);
  for (let at = 0; at < q.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const x = q[at + axis];
      if (x < box[axis]) box[axis] = x;
      else if (x > box[axis + 3]) box[axis + 3] = x;
    }
  }
  const bounds = boxBounds([box[0], box[1], box[2]], [box[3], box[4], box[5]]);
  const [x, y, z] = centreOf(bounds);
  let farthest = 0;
  for (let at = 0; at < q.length; at += 3) {
    const squared = (q[at] - x) ** 2 + (q[at + 1] - y) ** 2 + (q[at + 2] - z) ** 2;
    if (squared > farthest) farthest = squared;
  }
  return { ...bounds, radius: Math.sqrt(farthest) || bounds.radius };
}

export function frameOf(bounds: Bounds): Frame {
  return { centre: centreOf(bounds), radius: bounds.radius };
}
