import type { Vec3 } from '../../mesh/model/mesh.ts';
import { add, addScaled, cross, dot, norm, scale, subtract, unit } from '../../mesh/model/vec3.ts';
import { type Projection, sightLine, stretched, unproject } from '../../mesh/view/projection.ts';
import { tidyNormal } from '../../scene/planeAngles.ts';
import { AXES, flipped } from '../../scene/planes.ts';
import { centreOf } from '../../workers/bounds.ts';
import type { Bounds } from '../../workers/protocol.ts';
import type { Pixel } from '../picking.ts';
import { facingEye, type Placement, pivotOf } from './drawnPlane.ts';
import { looksWithin } from './rings.ts';

// The planes that strokes and picked points stand for.

/** A hand-drawn plane within so many degrees of an axis is meant to lie across it. */
const AXIS_PULL = 4;

/** The plane that is seen edge on along a stroke. Its normal points to the left of the stroke. */
export function alongStroke(view: Projection, bounds: Bounds, from: Pixel, to: Pixel, snaps: boolean): Placement {
  const [start, end] = [from, to].map(([x, y]) => unproject(view, x, y, centreOf(bounds)));
  const middle = scale(add(start, end), 0.5);
  const free = tidyNormal(cross(subtract(end, start), sightLine(view, middle, 0).direction));
  const axis = [...AXES, ...AXES.map(flipped)].find((each) => snaps && looksWithin(AXIS_PULL, each, free, view));
  const normal: Vec3 = axis ? [...axis] : free;
  return { point: pivotOf({ point: middle, normal }, bounds, view), normal };
}

/** The plane through three points, facing the eye, with its point nearest to `near`. Null if they lie on a line. */
export function throughPoints(view: Projection, [a, b, c]: readonly Vec3[], near?: Vec3): Placement | null {
  const sides = [subtract(b, a), subtract(c, a)];
  const [first, second] = sides.map((side) => unit(stretched(side, view.stretch)));
  if (norm(cross(first, second)) < 1e-9) return null;
  const normal = tidyNormal(cross(sides[0], sides[1]));
  // From a corner, so that a coordinate that all three share comes out exact.
  const offset = near ? subtract(near, a) : scale(add(sides[0], sides[1]), 1 / 3);
  const point = add(a, addScaled(offset, normal, -dot(offset, normal)));
  return { point, normal: facingEye(view, { point, normal }) };
}
