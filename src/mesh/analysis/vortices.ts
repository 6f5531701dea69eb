import type { Vec3 } from '../model/mesh.ts';
import { addScaled, dot, scale, subtract } from '../model/vec3.ts';
import { axesAcross } from './lattice.ts';
import type { Tracer } from './trace.ts';

/** The corners of a square, in turn. */
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;
/** Each halves the square that holds the centre. */
const HALVINGS = 5;
/** Of a flow that is tangent to a circle all round, this is 1; of a source or a sink, 0. */
const LEAST_SWIRL = 0.5;

/**
 * The centres of the vortices of a flow in a plane, sought in squares of side `size` about the `places`. A square holds
 * one if the heading turns once as it is walked round, and runs more round it than in or out.
 */
export function vortexCentres(tracer: Tracer, places: readonly Vec3[], size: number, normal: Vec3): Vec3[] {
  const [right, up] = axesAcross(normal);
  const cornersAbout = (middle: Vec3, reach: number): Vec3[] =>
    CORNERS.map(([i, j]) => addScaled(addScaled(middle, right, i * reach), up, j * reach));

  /** Null unless the heading turns exactly once, the same way as the walk. */
  function swirlAbout(middle: Vec3, side: number): number | null {
    const angles: number[] = [];
    let [swirl, hint] = [0, -1];
    for (const corner of cornersAbout(middle, side / 2)) {
      const station = tracer.stationAt(corner, hint);
      if (!station) return null;
      hint = station.simplex;
      const [x, y] = [dot(station.heading, right), dot(station.heading, up)];
      const spoke = scale(subtract(corner, middle), Math.SQRT2 / side);
      swirl += (dot(spoke, right) * y - dot(spoke, up) * x) / 4;
      angles.push(Math.atan2(y, x));
    }
    // Each jump of an angle from π to −π is one turn.
    const turns = angles.reduce((sum, angle, i) => sum + Math.round((angle - angles[(i + 1) % 4]) / (2 * Math.PI)), 0);
    return turns === 1 ? Math.abs(swirl) : null;
  }

  return places.flatMap((place) => {
    if (swirlAbout(place, size) === null) return [];
    let [middle, side] = [place, size];
    for (let i = 0; i < HALVINGS; i++, side /= 2) {
      const quarter = cornersAbout(middle, side / 4).find((each) => swirlAbout(each, side / 2) !== null);
      if (!quarter) break;
      middle = quarter;
    }
    return (swirlAbout(middle, size) ?? 0) > LEAST_SWIRL ? [middle] : [];
  });
}
