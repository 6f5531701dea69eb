import { sliceStatistics } from '../../src/mesh/analysis/sliceStatistics.ts';
import { selectionStatistics } from '../../src/mesh/analysis/statistics.ts';
import { packShape } from '../../src/mesh/draw/pack.ts';
import { interpolant } from '../../src/mesh/fields/function.ts';
import { evaluate } from '../../src/mesh/formula/evaluate.ts';
import { patchMeasure } from '../../src/mesh/model/measure.ts';
import type { Mesh, Vec3 } from '../../src/mesh/model/mesh.ts';
import { select } from '../../src/mesh/model/selection.ts';
import { recycle } from '../../src/mesh/spatial/pool.ts';
import { subdivisionOf } from '../../src/mesh/subdivide/detail.ts';
import { Pictures } from '../../src/mesh/subdivide/pictures.ts';
import work from '../work.json';
import { planeAt } from './kernels.ts';
import { once, steps, sweep, type Timing } from './timing.ts';

/** Times the slices of work.json, and integrals, on the true elements of a ball. */
export function timeCurved(mesh: Mesh): Record<string, Timing> {
  const selection = select(mesh, 3);
  const u = interpolant(mesh, evaluate(mesh, work.formula));
  const packing = { mesh, selection, frame: { centre: [0, 0, 0] as Vec3, radius: 1 }, range: { min: -1, max: 1 } };
  let shown: object[] = [];
  const slices = (detail?: number): Timing => {
    const pictures = new Pictures(mesh, subdivisionOf(mesh, detail).divisions);
    return sweep(
      (plane) => {
        const patch = pictures.slice(selection, plane, u);
        for (const old of shown) recycle(old);
        shown = [patch, packShape(patch, packing)];
        return patch;
      },
      steps(work.planes).map(planeAt),
      (patch) => [patchMeasure(patch)],
    );
  };
  return {
    slice: slices(),
    finerSlice: slices(4),
    integral: once(() => selectionStatistics(mesh, selection, u)),
    sliceIntegral: once(() => sliceStatistics(mesh, selection, planeAt(0), u)),
  };
}
