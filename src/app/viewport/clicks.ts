import type { Hit } from '../../workers/picking.ts';
import { getComputed } from '../engine/results.ts';
import { getFigure } from '../figure/live.ts';
import { addLevelThrough, pinIsoline } from '../layers/isolines/actions.ts';
import { pinProbe } from '../layers/probes/actions.ts';
import type { Layer } from '../scene/schema.ts';
import { getScene } from '../scene/store.ts';
import { showNotice } from '../shell/messages.ts';
import { inspect, useUi } from '../shell/uiStore.ts';
import { type Pixel, pickAt } from './hover.ts';

function layerOf(hit: Hit): Layer | undefined {
  const id = getFigure().items.find((item) => item.slot === hit.slot)?.layerId;
  return getScene().layers.find((layer) => layer.id === id);
}

export async function addIsolineAt(pixel: Pixel): Promise<void> {
  const hit = await pickAt(pixel, (item) => item.shape.d === 2);
  const layer = hit && layerOf(hit);
  if (hit && layer && hit.value !== null && (layer.kind === 'scalar' || layer.kind === 'slice'))
    addLevelThrough(layer, hit);
  else showNotice('To add an isoline through a point, choose a point on a surface that a field colours.');
}

export async function pinProbeAt(pixel: Pixel): Promise<void> {
  const hit = await pickAt(pixel);
  if (hit) pinProbe(hit);
}

/** A plain click pins an isoline or a probe, or else selects the label under the pointer. */
export async function clickAt(pixel: Pixel): Promise<void> {
  if (useUi.getState().isProbing) return pinProbeAt(pixel);
  const hit = await pickAt(pixel);
  const layer = hit && layerOf(hit);
  const group = hit && getComputed().summary.groups[hit.group];
  if (hit?.level && layer?.kind === 'isolines') pinIsoline(layer, hit.level.value, hit.point);
  else if (group) inspect({ kind: 'group', key: group.key });
  else if (useUi.getState().currentLayer) inspect({ kind: 'layer' });
}
