import type { Frame } from '../mesh/draw/shape.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import { add, distance, pointAt, scale } from '../mesh/model/vec3.ts';
import type { Bounds } from './protocol.ts';

export function centreOf({ min, max }: Pick<Bounds, 'min' | 'max'>): Vec3 {
  return scale(add(min, max), 0.5);
}

/** A lone point gets a radius of 1, so that there is a scale to draw it at. */
export function boxBounds(min: Vec3, max: Vec3): Bounds {
  return { min, max, radius: distance(min, max) / 2 || 1 };
}

/** Beyond this, a closer fit is not worth the wait for the first picture. */
const MOST_HULL_VERTICES = 30_000;

/** One of each opposite pair of the directions from a cube's centre to a 5 × 5 grid on its faces. */
const DIRECTIONS = Array.from({ length: 62 }, (_, i) => [
  Math.floor(i / 25) - 2,
  (Math.floor(i / 5) % 5) - 2,
  (i % 5) - 2,
]).filter((direction) => direction.some((entry) => Math.abs(entry) === 2));

function hullOf(q: Float64Array): Vec3[] {
  const outermost = DIRECTIONS.flatMap(([x, y, z]) => {
    let [low, high, lowest, highest] = [Infinity, -Infinity, 0, 0];
    for (let at = 0; at < q.length; at += 3) {
      const reach = x * q[at] + y * q[at + 1] + z * q[at + 2];
      if (reach < low) [low, lowest] = [reach, at];
      if (reach > high) [high, highest] = [reach, at];
    }
    return [lowest / 3, highest / 3];
  });
  return [...new Set(outermost)].map((vertex) => pointAt(q, vertex));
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
  return {
    ...bounds,
    radius: Math.sqrt(farthest) || bounds.radius,
    hull: q.length <= 3 * MOST_HULL_VERTICES ? hullOf(q) : undefined,
  };
}

export function frameOf(bounds: Bounds): Frame {
  return { centre: centreOf(bounds), radius: bounds.radius };
}

/** Bit `i` of a corner's index says whether it lies at the top of axis `i`. */
export function cornersOf({ min, max }: Pick<Bounds, 'min' | 'max'>): Vec3[] {
  return Array.from(
    { length: 8 },
    (_, i): Vec3 => [(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]],
  );
}

export function uniteBounds(a: Bounds, b: Bounds): Bounds {
  const min = a.min.map((x, i) => Math.min(x, b.min[i])) as Vec3;
  const max = a.max.map((x, i) => Math.max(x, b.max[i])) as Vec3;
  const centre = centreOf({ min, max });
  const hull = [a, b].flatMap((each) => each.hull ?? cornersOf(each));
  return { min, max, hull, radius: Math.max(...[a, b].map((each) => distance(centreOf(each), centre) + each.radius)) };
}
