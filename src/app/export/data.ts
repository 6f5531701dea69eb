import { layerName, modelOf } from '../../scene/layers/models.ts';
import type { Layer } from '../../scene/schema.ts';
import type { DataFile, DataOrder } from '../../workers/exports.ts';
import type { Refusal } from '../../workers/protocol.ts';
import type { Studio } from '../studio/studio.ts';
import { download, fileStem, safeName } from './download.ts';

/** Has the worker write a file, and saves it. `suffix` tells it from other files of the same scene. */
export async function saveData(studio: Studio, order: DataOrder, suffix = ''): Promise<void> {
  const name = `${[fileStem(studio), safeName(suffix)].filter(Boolean).join('-')}.${order.format}`;
  const written = await studio.scheduler.ask<DataFile | Refusal>((api, setup) => api.write(setup, order));
  if ('message' in written) throw new Error(written.message);
  download(written.file, name);
  if (written.notices.length > 0) studio.messages.showNotice(`Saved ${name}. ${written.notices.join(' ')}`);
}

/** Saves what a layer cuts from the mesh, whether it is shown or not. */
export function saveLayer(studio: Studio, layer: Layer, format: DataOrder['format']): Promise<void> {
  const [{ job }] = modelOf(layer).jobs(layer, studio.history.scene);
  return saveData(studio, { format, job }, layerName(layer, studio.history.scene, studio.scheduler.summary));
}
