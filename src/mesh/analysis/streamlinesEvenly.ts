import type { Vec3 } from '../model/mesh.ts';
import { addScaled, cross, distance, dot, scale, subtract } from '../model/vec3.ts';
import { axesAcross } from './lattice.ts';
import { PointGrid } from './PointGrid.ts';
import type { Station, Trace, TraceLimits, Tracer } from './trace.ts';
import { vortexCentres } from './vortices.ts';

// After Jobard and Lefer, "Creating evenly-spaced streamlines of arbitrary density" (1997): each line starts one
// spacing beside an earlier one, and ends where it comes too near to any. Lengths below are in spacings.

/** A little under one, or the line that a seed stands beside would refuse it. */
const SEED_CLEARANCE = 0.95;
const LINE_CLEARANCE = 0.5;
/** Lines are compared by their points, so those must be close. */
const LONGEST_STEP = 0.25;
/** In fine cells, not every point is worth remembering. */
const SHORTEST_MARK = 0.1;
/** Points of one line that are nearer than this along it are neighbours, not another lap. */
const SHORTEST_LAP = 2;
/** A line that others squeeze to less than this is clutter. */
const SHORTEST_LINE = 1;
/** The first line of a vortex starts this far from its centre. */
const CORE_RADIUS = 0.25;
/** The starts lie on a lattice of half a spacing. */
const START_STEP = 0.5;
/** In a plane, a line that starts nearer than this to a wall beside it would be drawn over the wall. */
const WALL_CLEARANCE = 0.2;
/** A start that is this far from every line gets one all the same, or narrow channels would have none. */
const LONELY = 1.3;

interface LineMark {
  readonly position: Vec3;
  /** Along its line from the seed; negative upstream. */
  readonly way: number;
}

export interface EvenSpacing {
  readonly spacing: number;
  /** The unit normal of the plane that the lines stay in, or null in a volume. */
  readonly normal: Vec3 | null;
  readonly maxLength: number;
}

/** The directions across a line in which its neighbours start: two in a plane, six in a volume. */
function sidesOf({ heading }: Station, normal: Vec3 | null): Vec3[] {
  if (normal) return [cross(normal, heading), cross(heading, normal)];
  const [first, second] = axesAcross(heading);
  return [0, 1, 2, 3, 4, 5].map((k) =>
    addScaled(scale(first, Math.cos((k * Math.PI) / 3)), second, Math.sin((k * Math.PI) / 3)),
  );
}

/** `starts` are tried in turn once no line has room beside it, which reaches the parts that walls or still fluid cut off. */
export function traceEvenly(tracer: Tracer, starts: readonly Vec3[], options: EvenSpacing): Trace[] {
  const { spacing, normal, maxLength } = options;
  const taken = new PointGrid<LineMark>(spacing);
  const lines: { trace: Trace; marks: Station[] }[] = [];

  const hugsWall = (seed: Station): boolean =>
    sidesOf(seed, normal).some(
      (side) => !tracer.stationAt(addScaled(seed.position, side, WALL_CLEARANCE * spacing), seed.simplex),
    );

  function tryLineFrom(position: Vec3, clearance = SEED_CLEARANCE): void {
    const seed = taken.hasNear(position, clearance * spacing) ? null : tracer.stationAt(position);
    if (!seed || (normal && taken.hasNear(position, LONELY * spacing) && hugsWall(seed))) return;
    const own = new PointGrid<LineMark>(spacing);
    const marks: (Station & LineMark)[] = [];
    const mark = (station: Station, way: number): void => {
      const marked = { ...station, way };
      marks.push(marked);
      own.add(marked);
    };
    let [isSqueezed, upstream, downstream] = [false, 0, 0];
    const admits: TraceLimits['admits'] = (station, way) => {
      const { position: here, heading } = station;
      // What lies ahead on the line itself may be its own seed, on which it is about to close.
      const isOtherLap = (other: LineMark): boolean =>
        Math.abs(other.way - way) > SHORTEST_LAP * spacing && way * dot(subtract(other.position, here), heading) <= 0;
      if (own.hasNear(here, LINE_CLEARANCE * spacing, isOtherLap)) return false;
      if (taken.hasNear(here, LINE_CLEARANCE * spacing)) {
        isSqueezed = true;
        return false;
      }
      [upstream, downstream] = [Math.min(upstream, way), Math.max(downstream, way)];
      if (distance(here, marks[marks.length - 1].position) > SHORTEST_MARK * spacing) mark(station, way);
      return true;
    };
    mark(seed, 0);
    const trace = tracer.traceBothWays(seed, { maxLength, maxStep: LONGEST_STEP * spacing, admits });
    if (trace.stations.length < 2 || (isSqueezed && downstream - upstream < SHORTEST_LINE * spacing)) return;
    for (const each of marks) taken.add(each);
    lines.push({ trace, marks });
  }

  // Vortices come first: a small one has no room left once lines pass it on both sides.
  if (normal) {
    for (const centre of vortexCentres(tracer, starts, START_STEP * spacing, normal))
      tryLineFrom(addScaled(centre, axesAcross(normal)[0], CORE_RADIUS * spacing), LINE_CLEARANCE);
  }

  let next = 0;
  for (const start of starts) {
    tryLineFrom(start);
    for (; next < lines.length; next++) {
      for (const station of lines[next].marks)
        for (const side of sidesOf(station, normal)) tryLineFrom(addScaled(station.position, side, spacing));
    }
  }
  return lines.map(({ trace }) => trace);
}
