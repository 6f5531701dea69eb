import type { Vec3 } from '../../mesh/model/mesh.ts';
import { addScaled, cross, dot, scale, subtract, unit } from '../../mesh/model/vec3.ts';
import { type Projection, pixelStep, project, sightLine, stretched, unstretched } from '../../mesh/view/projection.ts';
import { AXES, flipped } from '../../scene/planes.ts';
import type { ScenePlane } from '../../scene/schema.ts';
import { cornersOf } from '../../workers/bounds.ts';
import type { Bounds } from '../../workers/protocol.ts';
import type { Pixel } from '../picking.ts';
import { stretchedBounds } from '../view.ts';

// A plane as the picture shows it. A "drawn" direction is one in stretched space, where right angles look right.

export type Placement = Pick<ScenePlane, 'point' | 'normal'>;

/** Stretching an axis flattens a plane's slope along it, so a normal shrinks where a vector grows. */
export function drawnNormal(normal: Vec3, { stretch }: Projection): Vec3 {
  return unit(unstretched(normal, stretch));
}

/** The true direction that is drawn square to a plane. */
export function arrowDirection(normal: Vec3, view: Projection): Vec3 {
  return unit(unstretched(drawnNormal(normal, view), view.stretch));
}

/** The drawn direction from a point to the eye. */
export function towardsEye(view: Projection, point: Vec3): Vec3 {
  return unit(stretched(scale(sightLine(view, point, 0).direction, -1), view.stretch));
}

/** Of a plane's two normals, the one on the eye's side. */
export function facingEye(view: Projection, { point, normal }: Placement): Vec3 {
  return dot(normal, sightLine(view, point, 0).direction) > 1e-9 ? flipped(normal) : normal;
}

/** How a step of one pixel's length along a true direction appears, in pixels. */
export function onScreen(view: Projection, at: Vec3, direction: Vec3): Pixel {
  const from = project(view, at);
  const to = project(view, addScaled(at, pixelStep(view, at, direction), 1));
  return [to.x - from.x, to.y - from.y];
}

const PIVOT_ROUNDS = 50;

/** Where a plane's handles are: at its point, or if that has left the box, at a point of the plane back inside. */
export function pivotOf({ point, normal }: Placement, { min, max }: Bounds, view: Projection): Vec3 {
  const arrow = arrowDirection(normal, view);
  let pivot = point;
  for (let round = 0; round < PIVOT_ROUNDS; round++) {
    const inBox = pivot.map((entry, axis) => Math.min(max[axis], Math.max(min[axis], entry))) as Vec3;
    pivot = addScaled(inBox, arrow, dot(subtract(point, inBox), normal) / dot(arrow, normal));
  }
  return pivot;
}

/** The corners, in order, of the plane's cut through the box, with a little to spare. */
export function outlineOf({ point, normal }: Placement, bounds: Bounds, view: Projection): Vec3[] {
  const spare = unstretched(scale([1, 1, 1], 0.03 * stretchedBounds(bounds, view.stretch).radius), view.stretch);
  const corners = cornersOf({ min: subtract(bounds.min, spare), max: addScaled(bounds.max, spare, 1) });
  const heights = corners.map((corner) => dot(subtract(corner, point), normal));
  const points = corners.flatMap((corner, i) =>
    [1, 2, 4]
      .map((bit) => i | bit)
      .filter((j) => heights[i] < 0 !== heights[j] < 0)
      .map((j) => addScaled(corner, subtract(corners[j], corner), heights[i] / (heights[i] - heights[j]))),
  );
  const middle = points.reduce((sum, each) => addScaled(sum, each, 1 / points.length), [0, 0, 0]);
  const u = cross(AXES[Math.abs(unit(normal)[2]) > 0.9 ? 1 : 2], normal);
  const v = cross(unit(normal), u);
  const angle = (each: Vec3): number => Math.atan2(dot(subtract(each, middle), v), dot(subtract(each, middle), u));
  return points.sort((a, b) => angle(a) - angle(b));
}
