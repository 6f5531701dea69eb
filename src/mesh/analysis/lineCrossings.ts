import { bareMesh } from '../derive/patchMesh.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { Inverter } from '../elements/Inverter.ts';
import { depthOf } from '../elements/referenceCell.ts';
import { SimplexBasis } from '../fields/basis.ts';
import { interpolate, positionsOf, weightsIn } from '../fields/interpolate.ts';
import { gatherRows } from '../model/grow.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, distance, subtract } from '../model/vec3.ts';
import { blockIndex } from '../spatial/blockIndex.ts';
import { findLeaves } from '../spatial/boxTree.ts';
import { elementIndex, findElements } from '../spatial/elementIndex.ts';
import { subdividePatch } from '../subdivide/surfaces.ts';
import { resolutionOf } from './extent.ts';

/** Where the line is in one simplex, in shares of its length: exactly, and within tolerance. */
export interface Crossing {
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
export const sliverOf = (mesh: Mesh): number => 16 * resolutionOf(mesh, 1e-12);

/** Tolerances follow the size of `whole`, of which `mesh` may be a subset. */
function straightCrossings(mesh: Mesh, { d, groupOfPart }: Selection, from: Vec3, to: Vec3, whole: Mesh): Crossing[] {
  const reach = resolutionOf(whole, 1e-12);
  // A typed line cannot lie on a slanted surface to the last digit.
  const lift = resolutionOf(whole, 1e-6);
  const shortest = sliverOf(whole) / distance(from, to);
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

/** Enough to find the elements on a line in their order. Where it enters and leaves them is then solved for. */
const DIVISIONS = [1, 8, 8, 4];

/** Moves an end of a crossing onto its element's true outline, by the secant method. */
function ontoOutline(
  evaluator: Evaluator,
  inverter: Inverter,
  pointAt: (t: number) => Vec3,
  t: number,
  inner: number,
): number {
  const { cell } = evaluator.basis;
  const depthAt = (share: number): number =>
    Number.isFinite(inverter.solve(pointAt(share), cell.centre)) ? depthOf(cell, inverter.xi) : NaN;
  let [before, here] = [t + 1e-3 * (inner - t), t];
  let [depthBefore, depth] = [depthAt(before), depthAt(here)];
  for (let left = 8; left > 0 && Math.abs(depth) > 1e-13; left--) {
    [before, depthBefore, here] = [here, depth, here - (depth * (here - before)) / (depth - depthBefore)];
    depth = depthAt(here);
  }
  return Math.abs(depth) < 1e-9 && Math.abs(here - t) < Math.abs(inner - t) && here >= 0 && here <= 1 ? here : t;
}

function curvedCrossings(mesh: Mesh, { d, groupOfPart }: Selection, from: Vec3, to: Vec3): Crossing[] {
  const cells = mesh.cells[d];
  const evaluator = new Evaluator(mesh, d);
  const parent = Uint32Array.from(
    findElements(elementIndex(mesh, d), meetsBox(from, to, resolutionOf(mesh, 1e-6)))
      .filter((first) => groupOfPart[cells.part[first]] >= 0)
      .flatMap((first) => Array.from({ length: evaluator.load(first).end - first }, (_, i) => first + i)),
  );
  const vertices = gatherRows(cells.vertices, d + 1, parent);
  const near = {
    d,
    count: parent.length,
    nq: mesh.nq,
    q: mesh.q,
    vertices,
    values: null,
    parentDimension: d,
    parent,
    edges: null,
  };
  const fine = subdividePatch(mesh, near, DIVISIONS[d], null);
  const whole: Crossing[] = [];
  for (const small of straightCrossings(
    { ...bareMesh(fine), dim: mesh.dim },
    { d, groupOfPart: Int32Array.of(0) },
    from,
    to,
    mesh,
  )) {
    const simplex = fine.parent[small.simplex];
    const last = whole.findLastIndex((each) => evaluator.load(each.simplex).first === evaluator.load(simplex).first);
    const { latest = -Infinity, leave = 0 } = whole[last] ?? {};
    if (small.earliest > latest + 1e-9) whole.push({ ...small, simplex });
    else whole[last] = { ...whole[last], leave: Math.max(leave, small.leave), latest: Math.max(latest, small.latest) };
  }
  const inverter = new Inverter(evaluator);
  const pointAt = (t: number): Vec3 => addScaled(from, subtract(to, from), t);
  // Whether two stretches join is still judged by the subdivision, in which neighbours fit exactly.
  return whole.map((crossing) => {
    evaluator.load(crossing.simplex);
    const [enter, leave] = [crossing.enter, crossing.leave].map((t) =>
      t > 0 && t < 1 ? ontoOutline(evaluator, inverter, pointAt, t, (crossing.enter + crossing.leave) / 2) : t,
    );
    return { ...crossing, enter, leave };
  });
}

/** The stretches of a line in the selected elements, in the order in which they begin. */
export function crossingsOf(mesh: Mesh, selection: Selection, from: Vec3, to: Vec3): Crossing[] {
  return mesh.cells[selection.d].elementNodes
    ? curvedCrossings(mesh, selection, from, to)
    : straightCrossings(mesh, selection, from, to, mesh);
}
