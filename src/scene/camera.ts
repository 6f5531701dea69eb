import type { Vec3 } from '../mesh/model/mesh.ts';
import { anglesOf } from './planeAngles.ts';
import type { Camera } from './schema.ts';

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

/** The view along an axis. A camera that is there already goes to the other end. */
export function viewAlong(camera: Camera, axis: number): Partial<Camera> {
  const [first, second] = AXIS_VIEWS[axis];
  const [azimuth, elevation] = camera.azimuth === first[0] && camera.elevation === first[1] ? second : first;
  return { azimuth, elevation, focus: null };
}

/** The angles of the view from a direction. From straight above or below, x runs to the right. */
export function viewFrom(direction: Vec3): Pick<Camera, 'azimuth' | 'elevation'> {
  const { turn, tilt } = anglesOf(direction);
  return { azimuth: Math.abs(tilt) === 90 ? 0 : turn + (turn > 90 ? -270 : 90), elevation: tilt };
}
