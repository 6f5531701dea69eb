import type { DataFile, DataOrder } from '../../workers/exports.ts';
import type { Refusal } from '../../workers/protocol.ts';
import { ask } from '../engine/live.ts';
import { getSummary } from '../engine/results.ts';
import { kindOf } from '../layers/kinds.ts';
import type { Layer } from '../scene/schema.ts';
import { getScene } from '../scene/store.ts';
import { showNotice } from '../shell/messages.ts';
import { download, fileStem, safeName } from './download.ts';

export function layerTitle(layer: Layer): string {
  return layer.name || kindOf(layer).describe(layer, getScene(), getSummary());
}

/** Has the worker write a file, and saves it. `part` tells it from other files of the same scene. */
export async function saveData(order: DataOrder, part = ''): Promise<void> {
  const name = `${[fileStem(), safeName(part)].filter(Boolean).join('-')}.${order.format}`;
  const written = await ask<DataFile | Refusal>((api, setup) => api.write(setup, order));
  if ('message' in written) throw new Error(written.message);
  download(written.file, name);
  if (written.notices.length > 0) showNotice(`Saved ${name}. ${written.notices.join(' ')}`);
}

/** Saves what a layer cuts from the mesh, whether it is shown or not. */
export function saveLayer(layer: Layer, format: DataOrder['format']): Promise<void> {
  const [{ job }] = kindOf(layer).parts(layer, getScene());
  return saveData({ format, job }, layerTitle(layer));
}
