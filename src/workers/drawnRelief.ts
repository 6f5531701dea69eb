import { reliefOf } from '../mesh/draw/relief.ts';
import type { Frame, Relief } from '../mesh/draw/shape.ts';
import { uncoveredFaces } from '../mesh/draw/uncovered.ts';
import type { Vec3 } from '../mesh/model/mesh.ts';
import type { Job } from './jobs/table.ts';
import type { Shown } from './picking.ts';

/** A relief takes time in proportion to the triangles. Beyond the first bound they are about a pixel each, and show no facets. */
export const MOST_IN_RELIEF = { atRest: 300_000, inDrag: 10_000 };

/** Slices and flat meshes have none. */
export function takesRelief({ patch, normal, stage }: Shown): boolean {
  const isInSpace = stage.mesh.dim > 2 || stage.raised?.lift.axis === 2;
  return patch.d === 2 && isInSpace && !normal && patch.count <= MOST_IN_RELIEF.atRest;
}

/** A point this near a plane, in radii of the mesh, is on it. */
const ON_THE_PLANE = 1e-6;

export function drawnRelief(job: Job, { patch, q, stage }: Shown, frame: Frame, stretch: Vec3): Relief {
  const uncovers = job.kind === 'cells' && job.clip === 'cells' && job.planes.length > 0 && patch.parentDimension === 3;
  return reliefOf(
    { ...patch, q: q ?? patch.q },
    {
      frame,
      stretch,
      // The only surfaces in space that a 2D mesh has are the graphs of its fields.
      isRounded: 'levels' in patch || stage.mesh.dim < 3,
      facets: uncovers ? uncoveredFaces(patch, job.planes, ON_THE_PLANE * frame.radius) : undefined,
    },
  );
}
