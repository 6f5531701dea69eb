import type { Hit } from '../../../workers/picking.ts';
import { ask } from '../../engine/live.ts';
import { lookAt } from '../../scene/cameraActions.ts';
import { editAndSelect, editLayer } from '../../scene/layerActions.ts';
import { pushLayer } from '../../scene/layerEdits.ts';
import type { LayerOf } from '../../scene/schema.ts';

type Probes = LayerOf<'probes'>;

function addPoint(point: Probes['points'][number]): void {
  editAndSelect((scene) => {
    const layer =
      scene.layers.findLast((each) => each.kind === 'probes') ?? (pushLayer(scene, { kind: 'probes' }) as Probes);
    layer.visible = true;
    layer.points.push(point);
    return layer;
  });
}

export function pinProbe({ point, reading }: Hit): void {
  addPoint({ at: point, d: reading.d, towards: reading.cellCentre });
}

export function unpinProbe(layer: Probes, index: number): void {
  editLayer(layer, (draft) => draft.points.splice(index, 1));
}

/** Pins a probe on the vertex or element with a number in the file, and looks at it. Returns any fault. */
export async function findById(what: 'vertex' | 'element', text: string): Promise<string | null> {
  if (!/^\s*\d+\s*$/.test(text)) return 'Type a whole number.';
  const found = await ask((api, setup) => api.find(setup, what, Number(text)));
  if (!found) return `The file has no ${what} ${Number(text)}.`;
  addPoint(found);
  lookAt(found.at);
  return null;
}
