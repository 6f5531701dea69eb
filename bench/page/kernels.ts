import { range } from 'd3-array';
import { isolines } from '../../src/mesh/cut/isolines.ts';
import { isosurface } from '../../src/mesh/cut/isosurface.ts';
import { slice } from '../../src/mesh/cut/slice.ts';
import { packShape } from '../../src/mesh/draw/pack.ts';
import { evaluate } from '../../src/mesh/formula/evaluate.ts';
import { patchIntegral, patchMeasure } from '../../src/mesh/model/measure.ts';
import type { Mesh, Vec3 } from '../../src/mesh/model/mesh.ts';
import type { Patch } from '../../src/mesh/model/patch.ts';
import { type Plane, planeThrough } from '../../src/mesh/model/plane.ts';
import { select } from '../../src/mesh/model/selection.ts';
import { pointAt, scale } from '../../src/mesh/model/vec3.ts';
import { castRay } from '../../src/mesh/pick/ray.ts';
import { blockIndex, blockRanges } from '../../src/mesh/spatial/blockIndex.ts';
import { recycle } from '../../src/mesh/spatial/pool.ts';
import { cellPatch } from '../../src/mesh/surface/cellPatch.ts';
import work from '../work.json';
import { medianMs, once, steps, sweep, type Timing } from './timing.ts';

const NORMAL = pointAt(work.normal, 0);
export const planeAt = (t: number): Plane => planeThrough([t, t, t], NORMAL);
const measures = (patch: Patch): number[] => [patchMeasure(patch), patchIntegral(patch)];
const measure = (patch: Patch): number[] => [patchMeasure(patch)];

/** Times the work of work.json on the unit ball, in the order in which the app meets it. */
export function timeKernels(mesh: Mesh): Record<string, Timing> {
  const selection = select(mesh, 3);
  const u = evaluate(mesh, work.formula);
  if (u.on !== 'points') throw new Error('The formula must give values at the vertices.');
  const packing = { mesh, selection, frame: { centre: [0, 0, 0] as Vec3, radius: 1 }, range: { min: -1, max: 1 } };
  let shown: object[] = [];
  /** Packs a result and, as a drag in the app does, recycles the one that it replaces. */
  const packed = (patch: Patch): Patch => {
    const shape = packShape(patch, packing);
    for (const old of shown) recycle(old);
    shown = [patch, shape];
    return patch;
  };
  const planes = steps(work.planes).map(planeAt);

  // A new view of the same cells is unknown to every cache.
  const unseen = (): Mesh => ({ ...mesh, cells: mesh.cells.map((c) => ({ ...c, vertices: c.vertices.subarray() })) });
  const boundaryMs = medianMs((copy) => packed(cellPatch(copy, selection, u)), range(work.rounds).map(unseen));
  const skin = cellPatch(mesh, selection, u);
  const pick = (t: number): unknown => castRay(skin, skin.q, [3 + t, 6, 9 - t], scale(NORMAL, -1));

  const timings = {
    boundary: { ms: boundaryMs, answers: [skin.count, ...measures(skin)] },
    formula: sweep((formula) => evaluate(mesh, formula), [work.formula]),
    index: once(() => blockIndex(mesh, 3)),
    firstSlice: once(() => packed(slice(mesh, selection, planeAt(0), u))),
    slice: sweep((plane) => packed(slice(mesh, selection, plane, u)), planes, measures),
  };
  const unrecycled = sweep((plane) => packShape(slice(mesh, selection, plane, u), packing), planes);
  const middle = slice(mesh, selection, planeAt(0), u);
  const levels = steps(work.isolines);
  return {
    ...timings,
    unrecycled,
    isolines: sweep(() => packed(isolines(middle, levels)), levels, measure),
    ranges: once(() => blockRanges(blockIndex(mesh, 3).blocks, u.data)),
    isosurface: sweep((v) => packed(isosurface(mesh, selection, u, [v], null)), steps(work.isosurfaces), measure),
    wholeCells: sweep((plane) => packed(cellPatch(mesh, selection, u, { planes: [plane] })), planes),
    smoothClip: sweep((plane) => packed(cellPatch(mesh, selection, u, { planes: [plane], clip: 'smooth' })), planes),
    firstPick: once(() => pick(0)),
    pick: sweep(pick, steps(work.planes)),
  };
}
