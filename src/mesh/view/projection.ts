import type { Vec3 } from '../model/mesh.ts';
import { addScaled, cross, dot, norm, scale, subtract, unit } from '../model/vec3.ts';

/**
 * How space maps to a picture. Eye coordinates are measured from `target` along `right`, `up` and `back`,
 * in units of `size`; one such unit at the target covers `pixelsPerUnit` pixels.
 *
 * Space may first be stretched along x, y and z, to make a thin mesh visible. Only pictures know of that: every point
 * that goes into these functions or comes out of them has its true coordinates.
 */
export interface Projection {
  readonly target: Vec3;
  readonly size: number;
  readonly stretch: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  readonly back: Vec3;
  /** One over the eye's distance from the target, in eye units; zero for an orthographic view. */
  readonly perspective: number;
  /** The pixel that shows the target. */
  readonly centre: readonly [number, number];
  readonly pixelsPerUnit: number;
}

export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
  /** The perspective divisor; not positive for a point behind the eye. */
  readonly w: number;
}

/** Matlab's `view(azimuth, elevation)`, in degrees. */
export function viewAxes(azimuth: number, elevation: number): Pick<Projection, 'right' | 'up' | 'back'> {
  const a = (azimuth * Math.PI) / 180;
  const e = (elevation * Math.PI) / 180;
  const right: Vec3 = [Math.cos(a), Math.sin(a), 0];
  const back: Vec3 = [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)];
  return { right, up: cross(back, right), back };
}

export function stretched(vector: Readonly<Vec3>, stretch: Vec3): Vec3 {
  return [vector[0] * stretch[0], vector[1] * stretch[1], vector[2] * stretch[2]];
}

/** The true vector that is drawn as this one. */
export function unstretched(vector: Readonly<Vec3>, stretch: Vec3): Vec3 {
  return [vector[0] / stretch[0], vector[1] / stretch[1], vector[2] / stretch[2]];
}

/** The rows of the matrix that turns a true vector into an eye vector, but for the division by `size`. */
export function eyeAxes({ right, up, back, stretch }: Projection): Vec3[] {
  return [right, up, back].map((axis) => stretched(axis, stretch));
}

export function toEye(view: Projection, point: Readonly<Vec3>): Vec3 {
  const offset = stretched(scale(subtract(point, view.target), 1 / view.size), view.stretch);
  return [dot(offset, view.right), dot(offset, view.up), dot(offset, view.back)];
}

export function project(view: Projection, point: Readonly<Vec3>): ScreenPoint {
  const [x, y, z] = toEye(view, point);
  const w = 1 - z * view.perspective;
  return { x: view.centre[0] + (x / w) * view.pixelsPerUnit, y: view.centre[1] - (y / w) * view.pixelsPerUnit, w };
}

/** The length in stretched space that one pixel covers at a point. */
export function pixelLength(view: Projection, point: Readonly<Vec3>): number {
  return (project(view, point).w * view.size) / view.pixelsPerUnit;
}

/** The true vector along a direction that is drawn one pixel long, where it lies across the view. */
export function pixelStep(view: Projection, point: Readonly<Vec3>, direction: Readonly<Vec3>): Vec3 {
  return scale(direction, pixelLength(view, point) / norm(stretched(direction, view.stretch)));
}

/** The point under a pixel that is as deep in the picture as `level`. */
export function unproject(view: Projection, x: number, y: number, level: Readonly<Vec3> = view.target): Vec3 {
  const from = project(view, level);
  const length = pixelLength(view, level);
  const [right, up] = [view.right, view.up].map((axis) => unstretched(axis, view.stretch));
  return addScaled(addScaled(level, right, (x - from.x) * length), up, (from.y - y) * length);
}

/** The line of sight through a point. An orthographic one starts `reach` before the point. */
export function sightLine(view: Projection, through: Readonly<Vec3>, reach: number): { origin: Vec3; direction: Vec3 } {
  const back = unstretched(view.back, view.stretch);
  if (view.perspective === 0)
    return { origin: addScaled(through, unit(back), reach), direction: scale(unit(back), -1) };
  const origin = addScaled(view.target, back, view.size / view.perspective);
  return { origin, direction: unit(subtract(through, origin)) };
}
