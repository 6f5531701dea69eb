import { slotOf } from '../jobs.ts';
import { equationOf } from '../planes.ts';
import { type Results, reportOf } from '../results.ts';
import type { Scene } from '../schema.ts';

/**
 * Round levels follow the values on their slice, so they would change all the while that its plane moves. This is
 * called after each edit: where a plane has just begun to move, its isolines keep the range that they have now.
 */
export function holdLevels(scene: Scene, before: Scene, results: Results): void {
  for (const layer of scene.layers) {
    if (layer.kind !== 'isolines' || !layer.round || layer.held?.field === layer.field) continue;
    const [was, is] = [before, scene].map((each) => equationOf(each, layer.plane));
    const result = results.get(slotOf(layer));
    const range = result?.field?.name === layer.field ? reportOf(result, 'isolines')?.onSurface : null;
    if (range && was && is && String(was) !== String(is)) layer.held = { field: layer.field, ...range };
  }
}
