import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { addScaled, cross, dot, scale, subtract, unit } from '../../../mesh/model/vec3.ts';
import { AXES } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { cornersOf } from '../../../workers/bounds.ts';
import type { Bounds } from '../../../workers/protocol.ts';

/** Two unit directions in a plane, square to each other; the first is level where it can be. */
export function directionsIn(normal: Vec3): [Vec3, Vec3] {
  const first = unit(Math.abs(normal[2]) > 0.999 ? cross(AXES[1], normal) : cross(AXES[2], normal));
  return [first, cross(normal, first)];
}

/** The corners, in order, of the plane's cut through the box, with a little to spare. */
export function frameOf(plane: ScenePlane, { min, max, radius }: Bounds): Vec3[] {
  const normal = unit(plane.normal);
  const corners = cornersOf({
    min: addScaled(min, [1, 1, 1], -0.03 * radius),
    max: addScaled(max, [1, 1, 1], 0.03 * radius),
  });
  const heights = corners.map((corner) => dot(subtract(corner, plane.point), normal));
  const points = corners.flatMap((corner, i) =>
    [1, 2, 4]
      .map((bit) => i | bit)
      .filter((j) => heights[i] < 0 !== heights[j] < 0)
      .map((j) => addScaled(corner, subtract(corners[j], corner), heights[i] / (heights[i] - heights[j]))),
  );
  const middle = points.reduce((sum, point) => addScaled(sum, point, 1 / points.length), [0, 0, 0]);
  const [u, v] = directionsIn(normal);
  const angle = (point: Vec3): number => Math.atan2(dot(subtract(point, middle), v), dot(subtract(point, middle), u));
  return points.sort((a, b) => angle(a) - angle(b));
}

/** The normal after the plane's side `towards` has been lifted along it by an angle. */
export function tilted(normal: Vec3, towards: Vec3, angle: number): Vec3 {
  const turned = addScaled(scale(normal, Math.cos(angle)), towards, -Math.sin(angle));
  return turned.map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)) as Vec3;
}
