import type { Vec3 } from '../mesh/model/mesh.ts';
import { unit } from '../mesh/model/vec3.ts';

export const DEGREE = Math.PI / 180;

/** The direction of a normal, in degrees: its turn about z from the x axis, and its tilt up from the level. */
export interface PlaneAngles {
  readonly turn: number;
  readonly tilt: number;
}

/** A unit normal without rounding noise, so that one along an axis is exactly so. */
export function tidyNormal(normal: Vec3): Vec3 {
  return unit(unit(normal).map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)) as Vec3);
}

export function anglesOf(normal: Vec3): PlaneAngles {
  const [x, y, z] = tidyNormal(normal);
  const inDegrees = (angle: number): number => Number((angle / DEGREE).toFixed(11)) + 0;
  return { turn: inDegrees(Math.atan2(y, x)), tilt: inDegrees(Math.atan2(z, Math.hypot(x, y))) };
}

export function normalAt({ turn, tilt }: PlaneAngles): Vec3 {
  const level = Math.cos(tilt * DEGREE);
  return tidyNormal([level * Math.cos(turn * DEGREE), level * Math.sin(turn * DEGREE), Math.sin(tilt * DEGREE)]);
}

/** The normal after one of its angles has grown. An upright one has nothing to turn, and leans towards y instead. */
export function steppedNormal(normal: Vec3, angle: keyof PlaneAngles, degrees: number): Vec3 {
  const { turn, tilt } = anglesOf(normal);
  if (angle === 'tilt') return normalAt({ turn, tilt: Math.min(90, Math.max(-90, tilt + degrees)) });
  if (Math.abs(tilt) < 90) return normalAt({ turn: turn + degrees, tilt });
  return normalAt({ turn: 90, tilt: Math.sign(tilt) * (90 - degrees) });
}
