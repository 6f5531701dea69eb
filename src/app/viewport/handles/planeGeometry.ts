import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { addScaled, cross, dot, scale, subtract, unit } from '../../../mesh/model/vec3.ts';
import { centreOf } from '../../../workers/bounds.ts';
import type { Bounds } from '../../../workers/protocol.ts';
import { cornersOf } from '../../figure/view.ts';
import { AXES } from '../../scene/planes.ts';
import type { ScenePlane } from '../../scene/schema.ts';

/** Two unit directions in a plane, square to each other; the first is level where it can be. */
export function directionsIn(normal: Vec3): [Vec3, Vec3] {
  const first = unit(Math.abs(normal[2]) > 0.999 ? cross(AXES[1], normal) : cross(AXES[2], normal));
  return [first, cross(normal, first)];
}

/** The corners of a rectangle in the plane that covers its cut through the box, with a little to spare. */
export function frameOf(plane: ScenePlane, bounds: Bounds): Vec3[] {
  const [u, v] = directionsIn(unit(plane.normal));
  const centre = centreOf(bounds);
  const [us, vs] = [u, v].map((direction) => {
    const middle = dot(subtract(centre, plane.point), direction);
    const half = Math.max(...cornersOf(bounds).map((corner) => dot(subtract(corner, centre), direction)));
    const reach = Math.min(half, bounds.radius) + 0.04 * bounds.radius;
    return [middle - reach, middle + reach];
  });
  return [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([i, j]) => addScaled(addScaled(plane.point, u, us[i]), v, vs[j]));
}

/** The normal after the plane's side `towards` has been lifted along it by an angle. */
export function tilted(normal: Vec3, towards: Vec3, angle: number): Vec3 {
  const turned = addScaled(scale(normal, Math.cos(angle)), towards, -Math.sin(angle));
  return turned.map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)) as Vec3;
}
