import type { Vec3 } from '../../mesh/model/mesh.ts';
import { add, addScaled, dot, subtract, unit } from '../../mesh/model/vec3.ts';
import { type Projection, pixelStep, project } from '../../mesh/view/projection.ts';
import { isAlongAxis, leadingAxis } from '../../scene/planes.ts';
import { formatWithin } from '../../text/numbers.ts';
import { centreOf, cornersOf } from '../../workers/bounds.ts';
import type { Bounds } from '../../workers/protocol.ts';
import type { Pixel } from '../picking.ts';
import { arrowDirection, onScreen, type Placement, pivotOf } from './drawnPlane.ts';

// Moving a plane along its arrow with the pointer.

/** An arrow that appears shorter than this share of its length points too nearly at the eye to drag along. */
const END_ON = 0.25;

/** In pixels: how near the middle and a round value pull the plane in, and how far apart such values are at least. */
const MIDDLE_PULL = 6;
const ROUND_PULL = 3;
const ROUND_GAP = 24;

/** How a step along a plane's arrow appears at a point, or null if it is seen end on. */
export function arrowOnScreen(view: Projection, normal: Vec3, at: Vec3): Pixel | null {
  const seen = onScreen(view, at, arrowDirection(normal, view));
  return Math.hypot(...seen) < END_ON ? null : seen;
}

/** Rounds a value to a grid. Its spacing is the smallest 1, 2 or 5 times a power of ten that is at least `gap`. */
function rounded(value: number, gap: number): number {
  const power = 10 ** Math.floor(Math.log10(gap));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= gap) ?? 10);
  return Number((Math.round(value / step) * step).toPrecision(15));
}

function snappedOffset(offset: number, middle: number, perPixel: number): number {
  if (Math.abs(offset - middle) <= MIDDLE_PULL * perPixel) return middle;
  const round = rounded(offset, ROUND_GAP * perPixel);
  return Math.abs(offset - round) <= ROUND_PULL * perPixel ? round : rounded(offset, perPixel);
}

/** Turns the travel of the pointer, in pixels, into a number of `step` vectors, corrected for perspective. */
function stepsFor(view: Projection, from: Vec3, step: Vec3, seen: Pixel, [dx, dy]: Pixel): number {
  const flat = (dx * seen[0] + dy * seen[1]) / (seen[0] ** 2 + seen[1] ** 2);
  const recession = project(view, add(from, step)).w / project(view, from).w - 1;
  return flat / Math.max(1e-6, 1 + recession * (1 - flat));
}

/** Where a plane goes when a point of it is grabbed and the pointer travels, and the words for that place. */
export function slidBy(
  plane: Placement,
  bounds: Bounds,
  view: Projection,
  { grabbed, travel, snaps }: { grabbed: Vec3; travel: Pixel; snaps: boolean },
): { point: Vec3; text: string } {
  const step = pixelStep(view, grabbed, arrowDirection(plane.normal, view));
  const seen = arrowOnScreen(view, plane.normal, grabbed);
  const steps = seen ? stepsFor(view, grabbed, step, seen, travel) : -travel[1];

  // Across an axis the offset is that coordinate. Otherwise it is the distance from the middle of the mesh.
  const axis = isAlongAxis(plane.normal) ? leadingAxis(plane.normal) : null;
  const offsetOf = (point: Vec3): number =>
    axis === null ? dot(subtract(point, centreOf(bounds)), unit(plane.normal)) : point[axis];
  const perStep = axis === null ? dot(step, unit(plane.normal)) : step[axis];
  const ends = cornersOf(bounds).map(offsetOf);
  const [min, max, middle] = [Math.min(...ends), Math.max(...ends), offsetOf(centreOf(bounds))];

  const pivot = pivotOf(plane, bounds, view);
  const free = offsetOf(pivot) + steps * perStep;
  const perPixel = Math.abs(perStep) / (seen ? Math.hypot(...seen) : 1);
  const wanted = snaps && free > min && free < max ? snappedOffset(free, middle, perPixel) : free;
  const offset = Math.min(max, Math.max(min, wanted));
  const point = addScaled(pivot, step, (offset - offsetOf(pivot)) / perStep);
  const number = formatWithin(offset, max - min, 6);
  if (axis === null) return { point, text: offset === 0 ? 'Through the middle' : `${number} from the middle` };
  return {
    point: point.with(axis, offset) as Vec3,
    text: `${'xyz'[axis]} = ${number}${offset === middle ? ', the middle' : ''}`,
  };
}
