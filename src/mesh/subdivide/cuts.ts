import { isosurface } from '../cut/isosurface.ts';
import type { FaceRule } from '../cut/levelFaces.ts';
import { levelTolerance } from '../cut/levels.ts';
import { boxesNearPlane, offsetOf, type SnappedPlane } from '../cut/planeSide.ts';
import { cutByPlane } from '../cut/slice.ts';
import { bulgeOf } from '../elements/bounds.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import type { FieldFunction } from '../fields/function.ts';
import { arraysOf } from '../model/field.ts';
import { withRoom } from '../model/grow.ts';
import type { Mesh } from '../model/mesh.ts';
import type { LevelPatch, Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { elementIndex, findElements } from '../spatial/elementIndex.ts';
import { LevelCells } from './LevelCells.ts';
import { latticeOf, placeLattice } from './lattice.ts';

// Subdividing a whole volume would cost the cube of the detail. A cut keeps only the small tetrahedra that it meets.

const CORNERS = [0, 1, 2, 3];
const EVERYTHING: Selection = { d: 3, groupOfPart: Int32Array.of(0) };

/** Names the mesh's own simplices as parents, in place of the small ones. */
function adopted<Cut extends Patch>(cut: Cut, cells: LevelCells): Cut {
  const parents = cells.parent.toArray();
  for (let i = 0; i < cut.count; i++) cut.parent[i] = parents[cut.parent[i]];
  return cut;
}

/** The selected simplices whose true geometry a plane may meet. */
function simplicesNear(mesh: Mesh, { groupOfPart }: Selection, plane: SnappedPlane): number[] {
  const evaluator = new Evaluator(mesh, 3);
  const near: number[] = [];
  let offsets = new Float64Array(32);
  for (const first of findElements(elementIndex(mesh, 3), boxesNearPlane(plane))) {
    if (groupOfPart[mesh.cells[3].part[first]] < 0) continue;
    const { basis, nodes, start, end } = evaluator.load(first);
    offsets = withRoom(offsets, basis.size);
    for (let node = 0; node < basis.size; node++) offsets[node] = offsetOf(plane, mesh.q, nodes[start + node]);
    const reach = bulgeOf(basis, offsets) + plane.tolerance;
    for (let simplex = first; simplex < end; simplex++) {
      let [low, high] = [Infinity, -Infinity];
      for (const corner of CORNERS) {
        low = Math.min(low, offsets[evaluator.nodeAt(simplex, corner)]);
        high = Math.max(high, offsets[evaluator.nodeAt(simplex, corner)]);
      }
      if (low <= reach && high >= -reach) near.push(simplex);
    }
  }
  return near;
}

/** `cutByPlane` through the true elements, whose simplices are cut into `divisions` to an edge. */
export function cutSubdivided(
  mesh: Mesh,
  selection: Selection,
  plane: SnappedPlane,
  scalar: FieldFunction | null,
  divisions: number,
  faceRule: FaceRule,
): Patch {
  const lattice = latticeOf(3, divisions);
  const cells = new LevelCells(lattice);
  const evaluator = new Evaluator(mesh, 3);
  const sample = scalar?.sampler(3, [plane.a, plane.b, plane.c]);
  const levels = new Float64Array(lattice.points.length);
  for (const simplex of simplicesNear(mesh, selection, plane)) {
    const { points, sides } = placeLattice(evaluator.load(simplex), CORNERS, divisions);
    const positions = evaluator.positionsAt(points);
    for (let i = 0; i < levels.length; i++) levels[i] = offsetOf(plane, positions, i);
    cells.add(simplex, { positions, levels, sides }, 0, plane.tolerance, () => sample?.(simplex, points)[0]);
  }
  const met = cells.finish();
  return adopted(cutByPlane(met.mesh, EVERYTHING, plane, scalar && met.colours, faceRule), cells);
}

/** `isosurface` of the true field, for one level. Where the field jumps between cells, so does the surface. */
export function isosurfaceSubdivided(
  mesh: Mesh,
  { groupOfPart }: Selection,
  field: FieldFunction,
  level: number,
  scalar: FieldFunction | null,
  divisions: number,
): LevelPatch {
  const cells = new LevelCells(latticeOf(3, divisions));
  const evaluator = new Evaluator(mesh, 3);
  const [sampleField, sampleScalar] = [field.sampler(3), scalar?.sampler(3)];
  const tolerance = levelTolerance(arraysOf(field.values).at(-1) ?? new Float64Array(0), level);
  const { count, part } = mesh.cells[3];
  for (let simplex = 0; simplex < count; simplex++) {
    if (groupOfPart[part[simplex]] < 0) continue;
    const { points, sides } = placeLattice(evaluator.load(simplex), CORNERS, divisions);
    const [levels] = sampleField(simplex, points);
    let [hasBelow, hasAbove] = [false, false];
    for (let i = 0; i < points.count; i++) {
      hasBelow ||= levels[i] <= level + tolerance;
      hasAbove ||= levels[i] >= level - tolerance;
    }
    if (!hasBelow || !hasAbove) continue;
    const sampled = { positions: evaluator.positionsAt(points), levels, sides };
    cells.add(simplex, sampled, level, tolerance, () => sampleScalar?.(simplex, points)[0]);
  }
  const met = cells.finish();
  return adopted(isosurface(met.mesh, EVERYTHING, met.levels, [level], scalar && met.colours), cells);
}
