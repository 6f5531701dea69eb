import type { Vec3 } from '../mesh/model/mesh.ts';
import { addScaled, subtract } from '../mesh/model/vec3.ts';
import { unproject } from '../mesh/view/projection.ts';
import { viewFrom } from '../scene/camera.ts';
import type { Camera } from '../scene/schema.ts';
import type { Figure } from './figure.ts';
import { drawnNormal } from './plane/drawnPlane.ts';

// Camera moves that depend on what is in the picture. Each returns the change to make to the camera.

const DEGREES_PER_PIXEL = 0.4;

/** Beyond this magnification float32 positions would visibly snap. */
const CLOSEST_ZOOM = 1e-5;

const FARTHEST_ZOOM = 50;

/** Stops the view from fitting itself to the mesh, as it does until the user moves it. */
export function fixedFocus({ view: { target, size } }: Figure): Partial<Camera> {
  return { focus: { target, size } };
}

export function orbited(figure: Figure, { azimuth, elevation }: Camera, dx: number, dy: number): Partial<Camera> {
  return {
    ...fixedFocus(figure),
    azimuth: ((((azimuth - dx * DEGREES_PER_PIXEL + 180) % 360) + 360) % 360) - 180,
    elevation: Math.min(90, Math.max(-90, elevation + dy * DEGREES_PER_PIXEL)),
  };
}

export function panned({ view }: Figure, dx: number, dy: number): Partial<Camera> {
  return { focus: { target: unproject(view, view.centre[0] - dx, view.centre[1] - dy), size: view.size } };
}

/** Magnifies about a point, which stays where it is in the picture. */
export function zoomed({ view, drawnRadius }: Figure, factor: number, about = view.target): Partial<Camera> {
  const size = Math.min(FARTHEST_ZOOM * drawnRadius, Math.max(CLOSEST_ZOOM * drawnRadius, view.size / factor));
  return { focus: { target: addScaled(about, subtract(view.target, about), size / view.size), size } };
}

/** Puts a point in the middle of the picture. Given a radius, it comes close enough to see something that small. */
export function centredOn({ view, drawnRadius }: Figure, point: Vec3, radius?: number): Partial<Camera> {
  const size = radius === undefined ? view.size : Math.max(1e-3 * drawnRadius, Math.min(1.2 * drawnRadius, 6 * radius));
  return { focus: { target: point, size } };
}

/** Looks along a plane's normal, from the side that it points to. */
export function facing({ view }: Figure, normal: Vec3): Partial<Camera> {
  return { ...viewFrom(drawnNormal(normal, view)), focus: null };
}

/** Swings part of the way round to a plane that is seen edge on, so that its cut shows. */
export function swungTowards({ view }: Figure, normal: Vec3): Partial<Camera> {
  const { azimuth, elevation } = viewFrom(addScaled(view.back, drawnNormal(normal, view), 0.7));
  return { azimuth: Math.round(azimuth), elevation: Math.round(elevation) };
}
