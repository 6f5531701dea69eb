import { drawnPoints, NO_STRETCH, truePoints } from '../../mesh/analysis/drawnSpace.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Patch } from '../../mesh/model/patch.ts';
import { add, addScaled, norm, pointAt, scale, subtract } from '../../mesh/model/vec3.ts';
import { createLocator } from '../../mesh/spatial/locate.ts';
import { unstretched } from '../../mesh/view/projection.ts';
import { heightReader } from './display.ts';
import type { JobContext } from './job.ts';

// Arrows and streamlines on a raised 2D field. They keep their x and y directions, and take its height.

/** The drawn z of a raised surface over a point; null beyond the mesh. */
export type Terrain = (point: Vec3) => number | null;

/** Null unless the field is raised over a 2D mesh. */
export function terrainOf(context: JobContext, field: string | null): Terrain | null {
  const { mesh, raised } = context;
  if (field === null || raised?.lift.axis !== 2 || mesh.d !== 2) return null;
  const locate = createLocator(mesh, 2);
  const heightAt = heightReader(context, field, 2);
  let last = -1;
  return ([x, y]) => {
    const found = locate([x, y, 0], last);
    if (!found) return null;
    last = found.simplex;
    const height = heightAt(found.simplex, found.weights);
    return Number.isFinite(height) ? height * raised.lift.scale : raised.bounds.min[2];
  };
}

export function linesOnTerrain({ q }: Patch, terrain: Terrain): Float64Array {
  return q.map((coordinate, at) => (at % 3 === 2 ? (terrain(pointAt(q, (at - 2) / 3)) ?? coordinate) : coordinate));
}

const SHARES_ALONG_ARROW = [1, 2, 3, 4, 5, 6].map((sixths) => sixths / 6);

/** How a straight rod over `span` rests on the surface: on its two ends, or on a hump between them. */
function rodOn(terrain: Terrain, tail: Vec3, span: Vec3): { start: Vec3; along: Vec3 } {
  const base = terrain(tail) ?? 0;
  const ground = SHARES_ALONG_ARROW.flatMap((share) => {
    const height = terrain(addScaled(tail, span, share));
    return height === null ? [] : { share, rise: height - base };
  });
  // An arrow that leaves the mesh keeps the slope that it had so far.
  const farthest = ground.at(-1);
  const climb = farthest ? farthest.rise / farthest.share : 0;
  const hump = Math.max(0, ...ground.map(({ share, rise }) => rise - climb * share));
  return { start: add(tail, [0, 0, base + hump]), along: add(span, [0, 0, climb]) };
}

/** The slope depends on the stretch of ground that an arrow covers, and that on the slope. A few rounds settle both. */
const FITTING_ROUNDS = 3;

/** Arrows tilt with the surface and keep their drawn lengths, or a steep slope would pass for a strong vector. */
export function arrowsOnTerrain(arrows: Patch, terrain: Terrain, stretch = NO_STRETCH): Float64Array {
  const q = drawnPoints(arrows.q, stretch);
  const drawnTerrain: Terrain = (point) => {
    const height = terrain(unstretched(point, stretch));
    return height === null ? null : height * stretch[2];
  };
  const drawn = new Float64Array(q.length);
  for (let arrow = 0; arrow < arrows.count; arrow++) {
    const tail = pointAt(q, 2 * arrow);
    let span = subtract(pointAt(q, 2 * arrow + 1), tail);
    const length = norm(span);
    for (let round = 0; round < FITTING_ROUNDS; round++) {
      const { start, along } = rodOn(drawnTerrain, tail, span);
      const shortening = length / (norm(along) || 1);
      drawn.set([...start, ...addScaled(start, along, shortening)], 6 * arrow);
      span = scale(span, shortening);
    }
  }
  return truePoints(drawn, stretch);
}
