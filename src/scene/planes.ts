import type { Vec3 } from '../mesh/model/mesh.ts';
import { type Plane, planeThrough } from '../mesh/model/plane.ts';
import { addScaled, dot, subtract, unit } from '../mesh/model/vec3.ts';
import { viewAxes } from '../mesh/view/projection.ts';
import { centreOf, cornersOf } from '../workers/bounds.ts';
import type { Bounds } from '../workers/protocol.ts';
import { mainCamera } from './lookup.ts';
import { numbered } from './names.ts';
import type { Scene, ScenePlane } from './schema.ts';

export const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function planeOf(scene: Scene, id: string | null): ScenePlane | undefined {
  return scene.planes.find((plane) => plane.id === id);
}

export function equationOf(scene: Scene, id: string | null): Plane | null {
  const plane = planeOf(scene, id);
  return plane ? planeThrough(plane.point, plane.normal) : null;
}

/** The direction from a plane to the side that its cut hides. */
export function hiddenSideOf({ normal, hidesBack }: ScenePlane): Vec3 {
  return hidesBack ? flipped(normal) : normal;
}

/** A new plane through the middle of the mesh, square to the axis that no plane uses yet and whose cut faces the camera best. */
export function pushPlane(scene: Scene, bounds: Bounds): ScenePlane {
  const { back } = viewAxes(mainCamera(scene).azimuth, mainCamera(scene).elevation);
  const [x, y, z] = subtract(bounds.max, bounds.min);
  // A flat mesh is cut across, and never along its own plane.
  const areas: Vec3 = z === 0 ? [y || 1, x, -Infinity] : [y * z, x * z, x * y];
  const merit = (axis: Vec3): number => {
    const area = areas[axis.indexOf(1)];
    const uses = scene.planes.filter((plane) => Math.abs(dot(unit(plane.normal), axis)) > 0.99).length;
    return area < 0 ? area : Math.abs(dot(axis, back)) * (area / (Math.max(...areas) || 1)) ** 0.25 - uses;
  };
  const axis = AXES.reduce((best, each) => (merit(each) > merit(best) ? each : best));
  const name = numbered(
    'P',
    scene.planes.flatMap((plane) => [plane.id, plane.name]),
  );
  // The normal points to the side that a cut hides, so a cut opens towards the viewer.
  const normal = dot(axis, back) < 0 ? flipped(axis) : axis;
  const plane: ScenePlane = { id: name, name, point: centreOf(bounds), normal: [...normal], hidesBack: false };
  scene.planes.push(plane);
  return plane;
}

export function flipped([x, y, z]: Vec3): Vec3 {
  return [0 - x, 0 - y, 0 - z];
}

/** How far a plane can move along its normal, backwards and forwards, and still meet the box. */
export function travelOf(plane: Pick<ScenePlane, 'point' | 'normal'>, bounds: Bounds): [number, number] {
  const normal = unit(plane.normal);
  const distances = cornersOf(bounds).map((corner) => dot(subtract(corner, plane.point), normal));
  return [Math.min(...distances), Math.max(...distances)];
}

/** The plane's point after a move along its normal, which stops at the box. */
export function slid(plane: ScenePlane, by: number, bounds: Bounds): Vec3 {
  const [backwards, forwards] = travelOf(plane, bounds);
  return addScaled(plane.point, unit(plane.normal), Math.min(forwards, Math.max(backwards, by)));
}

/** The plane of an equation, given by its normal and its point nearest to `near`. */
export function fromEquation([a, b, c, d]: Plane, near: Vec3): Pick<ScenePlane, 'point' | 'normal'> {
  const normal: Vec3 = [a, b, c];
  const point = addScaled(near, normal, -(dot(normal, near) + d) / dot(normal, normal));
  // A plane across one axis is placed without rounding, since it may be meant to lie on mesh faces.
  const across = normal.flatMap((entry, axis) => (entry === 0 ? [] : axis));
  if (across.length === 1) point[across[0]] = (0 - d) / normal[across[0]];
  return { point, normal };
}

/** The plane's point after a move along its normal by hundredths of the mesh's extent. */
export function nudged(plane: ScenePlane, hundredths: number, bounds: Bounds): Vec3 {
  const [backwards, forwards] = travelOf(plane, bounds);
  return slid(plane, (hundredths * (forwards - backwards)) / 100, bounds);
}

/** The axis that a normal points most nearly along, forwards or backwards. */
export function leadingAxis(normal: Vec3): number {
  const sizes = unit(normal).map(Math.abs);
  // Rounding must not decide between the equal entries of a diagonal.
  return sizes.findIndex((size) => size > Math.max(...sizes) - 1e-9);
}

export function isAlongAxis(normal: Vec3): boolean {
  return normal.filter((entry) => entry !== 0).length === 1;
}

/** A coordinate of a plane's point, and the range in which the plane meets the box. */
export interface PlanePosition {
  readonly axis: number;
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

/** A distance along the normal would change sign as the normal turns. A coordinate holds still, and means more. */
export function positionOfPlane(plane: ScenePlane, bounds: Bounds): PlanePosition {
  const axis = leadingAxis(plane.normal);
  const value = plane.point[axis];
  const ends = travelOf(plane, bounds).map((reach) => value + reach * unit(plane.normal)[axis]);
  return { axis, value, min: Math.min(...ends), max: Math.max(...ends) };
}

/** The plane's point after a move along its normal to a position. */
export function pointAtPosition({ point, normal }: ScenePlane, value: number): Vec3 {
  const axis = leadingAxis(normal);
  return addScaled(point, normal, (value - point[axis]) / normal[axis]).with(axis, value) as Vec3;
}
