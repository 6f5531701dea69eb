import type { Vec3 } from '../../mesh/model/mesh.ts';
import { addScaled, subtract } from '../../mesh/model/vec3.ts';
import { unproject } from '../../mesh/view/projection.ts';
import { getFigure } from '../figure/live.ts';
import { getScene, moveCamera } from './store.ts';

export const FLAT_VIEW = { azimuth: 0, elevation: 90, orthographic: true, focus: null };
export const OBLIQUE_VIEW = { azimuth: -37.5, elevation: 30, focus: null };

/** Azimuth and elevation of the views from the positive and the negative end of each axis. */
const AXIS_VIEWS = [
  [
    [90, 0],
    [-90, 0],
  ],
  [
    [180, 0],
    [0, 0],
  ],
  [
    [0, 90],
    [0, -90],
  ],
];

const DEGREES_PER_PIXEL = 0.4;
/** Beyond this magnification float32 positions would visibly snap. */
const CLOSEST_ZOOM = 1e-5;
const FARTHEST_ZOOM = 50;

export function fitView(): void {
  moveCamera({ focus: null });
}

/** Looks along an axis; asked again, from the other end. */
export function viewAlong(axis: number): void {
  const { camera } = getScene();
  const [first, second] = AXIS_VIEWS[axis];
  const [azimuth, elevation] = camera.azimuth === first[0] && camera.elevation === first[1] ? second : first;
  moveCamera({ azimuth, elevation, focus: null });
}

/** Stops the view from fitting itself, as it would to a mesh that moves. */
export function holdView(): void {
  const { target, size } = getFigure().view;
  moveCamera({ focus: { target, size } });
}

export function orbit(dx: number, dy: number): void {
  holdView();
  const { azimuth, elevation } = getScene().camera;
  moveCamera({
    azimuth: ((((azimuth - dx * DEGREES_PER_PIXEL + 180) % 360) + 360) % 360) - 180,
    elevation: Math.min(90, Math.max(-90, elevation + dy * DEGREES_PER_PIXEL)),
  });
}

export function pan(dx: number, dy: number): void {
  const { view } = getFigure();
  moveCamera({ focus: { target: unproject(view, view.centre[0] - dx, view.centre[1] - dy), size: view.size } });
}

/** Magnifies about a point, which stays where it is in the picture. */
export function zoom(factor: number, about: Vec3 = getFigure().view.target): void {
  const { view, bounds } = getFigure();
  const size = Math.min(FARTHEST_ZOOM * bounds.radius, Math.max(CLOSEST_ZOOM * bounds.radius, view.size / factor));
  moveCamera({ focus: { target: addScaled(about, subtract(view.target, about), size / view.size), size } });
}

/** Puts a point in the middle of the picture; given a radius, comes close enough to see something that small. */
export function lookAt(point: Vec3, radius?: number): void {
  const { view, bounds } = getFigure();
  const size =
    radius === undefined ? view.size : Math.max(1e-3 * bounds.radius, Math.min(1.2 * bounds.radius, 6 * radius));
  moveCamera({ focus: { target: point, size } });
}
