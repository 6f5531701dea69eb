import { hypercube } from '../mesh/derive/hypercube.ts';
import { packShape } from '../mesh/draw/pack.ts';
import { reliefOf } from '../mesh/draw/relief.ts';
import { groupMeasures } from '../mesh/model/measure.ts';
import { select } from '../mesh/model/selection.ts';
import { cellPatch } from '../mesh/surface/cellPatch.ts';
import { boundsOf, frameOf } from './bounds.ts';

/** Takes a small mesh to its first picture, so that the compiler has seen the loops before a large one comes. */
export function warmUp(): void {
  for (const n of [8, 16, 20]) {
    const mesh = hypercube({ cells: [n, n, n] });
    const frame = frameOf(boundsOf(mesh.q));
    groupMeasures(mesh);
    for (const selection of [select(mesh, 3), select(mesh, 2)]) {
      const patch = cellPatch(mesh, selection, null);
      packShape(patch, { mesh, selection, frame, range: null });
      reliefOf(patch, { frame, stretch: [1, 1, 1] });
    }
  }
}
