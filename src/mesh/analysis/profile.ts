import { SimplexBasis } from '../fields/basis.ts';
import { interpolate, positionsOf, weightsIn } from '../fields/interpolate.ts';
import type { Values } from '../model/field.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, distance, subtract } from '../model/vec3.ts';
import { blockIndex } from '../spatial/blockIndex.ts';
import { findLeaves } from '../spatial/boxTree.ts';
import { requireDrawable, resolutionOf } from './extent.ts';
import { areJoined } from './probe.ts';

export interface ProfileSample {
  /** From the start of the line. */
  readonly distance: number;
  readonly position: Vec3;
  /** One per component. */
  readonly values: number[];
}

export interface Profile {
  readonly length: number;
  /**
   * The stretches where the line is in the mesh and has values, in order. The field is exactly linear
   * between neighbouring samples; where it jumps, two samples have the same distance.
   */
  readonly runs: ProfileSample[][];
}

/** Where the line is in one simplex, in shares of its length: exactly, and within tolerance. */
interface Crossing {
  readonly simplex: number;
  readonly enter: number;
  readonly leave: number;
  readonly earliest: number;
  readonly latest: number;
}

function meetsBox(from: Vec3, to: Vec3, margin: number): (box: Float64Array, at: number) => boolean {
  return (box, at) => {
    let [enter, leave] = [0, 1];
    for (let k = 0; k < 3; k++) {
      const low = (box[at + 2 * k] - margin - from[k]) / (to[k] - from[k]);
      const high = (box[at + 2 * k + 1] + margin - from[k]) / (to[k] - from[k]);
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    return !(enter > leave);
  };
}

/** The length below which a stretch is rounding: the line passes a vertex or an edge there. */
const sliverOf = (mesh: Mesh): number => 16 * resolutionOf(mesh, 1e-12);

function crossingsOf(mesh: Mesh, { d, groupOfPart }: Selection, from: Vec3, to: Vec3): Crossing[] {
  const reach = resolutionOf(mesh, 1e-12);
  // A typed line cannot lie on a slanted surface to the last digit.
  const lift = resolutionOf(mesh, 1e-6);
  const shortest = sliverOf(mesh) / distance(from, to);
  const { blocks, boxes } = blockIndex(mesh, d);
  const basis = new SimplexBasis(mesh, d);
  const liesIn = (simplex: number, t: number): boolean => {
    const point = addScaled(from, subtract(to, from), t);
    const [x, y, z] = interpolate(mesh, positionsOf(mesh), d, simplex, weightsIn(mesh, d, simplex, point));
    return distance(point, [x, y, z]) <= lift;
  };
  const crossings: Crossing[] = [];
  for (const block of findLeaves(boxes, meetsBox(from, to, lift))) {
    for (const simplex of blocks.cell.subarray(blocks.cellStart[block], blocks.cellStart[block + 1])) {
      if (groupOfPart[mesh.cells[d].part[simplex]] < 0 || !basis.load(simplex)) continue;
      let [enter, leave, earliest, latest] = [0, 1, 0, 1];
      for (let corner = 0; corner <= d && enter < leave; corner++) {
        const slack = reach / basis.height(corner);
        const start = basis.weight(corner, from);
        const end = basis.weight(corner, to);
        // This also lets a line run along a facet, on whichever side rounding puts it.
        if (start >= -slack && end >= -slack) continue;
        const [zero, nearly] = [start / (start - end), (start + slack) / (start - end)];
        if (start < -slack && end < -slack) leave = 0;
        else if (end > start) [enter, earliest] = [Math.max(enter, zero), Math.max(earliest, nearly)];
        else [leave, latest] = [Math.min(leave, zero), Math.min(latest, nearly)];
      }
      if (leave - enter <= shortest) continue;
      if (d < mesh.dim && !(liesIn(simplex, enter) && liesIn(simplex, leave))) continue;
      crossings.push({ simplex, enter, leave, earliest, latest });
    }
  }
  return crossings.sort((a, b) => a.enter - b.enter || a.simplex - b.simplex);
}

/** A field along a straight line through the selected simplices. On a 1D or 2D mesh, the line's shadow is taken. */
export function profile(
  mesh: Mesh,
  selection: Selection,
  values: Values,
  start: Readonly<Vec3>,
  end: Readonly<Vec3>,
): Profile {
  requireDrawable(mesh);
  const { d } = selection;
  const [from, to] = [start, end].map(([x, y, z]): Vec3 => [x, mesh.dim > 1 ? y : 0, mesh.dim > 2 ? z : 0]);
  const length = distance(from, to);
  const runs: ProfileSample[][] = [];
  if (!(length > 0 && length < Infinity) || d < 1 || d > mesh.d) return { length, runs };
  const sample = (simplex: number, t: number): ProfileSample => {
    const position = addScaled(from, subtract(to, from), t);
    return {
      distance: t * length,
      position,
      values: interpolate(mesh, values, d, simplex, weightsIn(mesh, d, simplex, position)),
    };
  };
  const shortest = sliverOf(mesh) / length;
  let last: Crossing | null = null;
  for (const crossing of crossingsOf(mesh, selection, from, to)) {
    // Every simplex around an edge or a face holds the same stretch; the first with values gives it.
    if (last && crossing.leave <= last.leave + shortest) continue;
    const joint = last && crossing.earliest <= last.latest + 8 * shortest ? last.leave : null;
    const entry = sample(crossing.simplex, joint ?? crossing.enter);
    const exit = sample(crossing.simplex, crossing.leave);
    if (![...entry.values, ...exit.values].every(Number.isFinite)) continue;
    if (joint === null) runs.push([]);
    const run = runs[runs.length - 1];
    const jumps = (before: number, k: number): boolean =>
      Math.abs(before - entry.values[k]) > 1e-9 * (Math.abs(before) + Math.abs(exit.values[k]));
    const continuous = values.on === 'points' && last !== null && areJoined(mesh, d, last.simplex, crossing.simplex);
    if (run.length === 0 || (!continuous && run[run.length - 1].values.some(jumps))) run.push(entry);
    run.push(exit);
    last = crossing;
  }
  return { length, runs };
}
