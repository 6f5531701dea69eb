import type { Item } from '../../../figure/items.ts';
import { type Pixel, pickAt } from '../../../figure/picking.ts';
import { changeLayer } from '../../../scene/edits/layers.ts';
import { addLevelThrough, pinIsoline, pinProbe } from '../../../scene/edits/pins.ts';
import { findLayer } from '../../../scene/lookup.ts';
import type { Layer } from '../../../scene/schema.ts';
import type { Hit } from '../../../workers/picking.ts';
import type { Studio } from '../studio.ts';
import { lookAt } from './camera.ts';
import { editAndSelect } from './edit.ts';
import { pickForPlane } from './planeTools.ts';

/** What the picture shows at a pixel, and the layer that drew it. */
export async function hitAt(
  { history, scheduler, figure }: Studio,
  pixel: Pixel,
  only?: (item: Item) => boolean,
): Promise<(Hit & { layer: Layer | undefined }) | null> {
  const shown = figure.current();
  const hit = await pickAt(scheduler.port, shown, pixel, only && shown.items.filter(only));
  const id = shown.items.find((item) => item.slot === hit?.slot)?.layerId ?? null;
  return hit && { ...hit, layer: findLayer(history.scene, id) };
}

export async function addIsolineAt(studio: Studio, pixel: Pixel): Promise<void> {
  const hit = await hitAt(studio, pixel, (item) => item.shape.d === 2);
  const layer = hit?.layer;
  if (!hit || hit.value === null || (layer?.kind !== 'scalar' && layer?.kind !== 'slice')) {
    return studio.messages.showNotice(
      'To add an isoline through a point, choose a point on a surface that a field colours.',
    );
  }
  const { field } = layer;
  const { drawnValue, point } = hit;
  if (field !== null && drawnValue !== null)
    editAndSelect(studio, (scene) => addLevelThrough(scene, { ...layer, field }, drawnValue, point));
}

export async function pinProbeAt(studio: Studio, pixel: Pixel): Promise<void> {
  const hit = await hitAt(studio, pixel);
  if (hit)
    editAndSelect(studio, (scene) =>
      pinProbe(scene, { at: hit.point, d: hit.reading.d, towards: hit.reading.cellCentre }),
    );
}

/** A plain click places a plane or pins an isoline or a probe, or else selects the label under the pointer. */
export async function clickAt(studio: Studio, pixel: Pixel): Promise<void> {
  const { history, scheduler, ui } = studio;
  if (ui.state.planeTool) return pickForPlane(studio, pixel);
  if (ui.state.isProbing) return pinProbeAt(studio, pixel);
  const hit = await hitAt(studio, pixel);
  const group = hit && scheduler.summary.groups[hit.group];
  if (hit?.level && hit.layer?.kind === 'isolines') {
    const { layer, level, point } = hit;
    history.edit((scene) => changeLayer(scene, layer, (draft) => pinIsoline(draft, level.value, point)));
    ui.selectLayer(layer.id);
  } else if (group) ui.inspect({ kind: 'group', key: group.key });
  else if (ui.state.currentLayer) ui.inspect({ kind: 'layer' });
}

/** Pins a probe on the vertex or element with a number in the file, and looks at it. Returns any fault. */
export async function findById(studio: Studio, what: 'vertex' | 'element', text: string): Promise<string | null> {
  if (!/^\s*\d+\s*$/.test(text)) return 'Type a whole number.';
  const found = await studio.scheduler.ask((api, setup) => api.find(setup, what, Number(text)));
  if (!found) return `The file has no ${what} ${Number(text)}.`;
  editAndSelect(studio, (scene) => pinProbe(scene, found));
  lookAt(studio, found.at);
  return null;
}
