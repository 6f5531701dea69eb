import { FLAT_VIEW, OBLIQUE_VIEW } from '../../../scene/camera.ts';
import { addLayer, duplicateLayer, moveLayer, placeOf, removeLayer } from '../../../scene/edits/layers.ts';
import { type RaisableLayer, setRaised } from '../../../scene/edits/placing.ts';
import { findLayer, mainCamera } from '../../../scene/lookup.ts';
import type { Layer } from '../../../scene/schema.ts';
import type { Studio } from '../studio.ts';
import { editAndSelect } from './edit.ts';

export function currentLayer({ history, ui }: Studio): Layer | undefined {
  return findLayer(history.scene, ui.state.currentLayer);
}

export function createLayer(studio: Studio, kind: Layer['kind']): void {
  const current = currentLayer(studio);
  editAndSelect(studio, (scene, summary) => addLayer(scene, summary, kind, current));
  // A layer of probes starts empty, and waits for a click.
  studio.ui.set({ showsHandles: true, ...(kind === 'probes' && { isProbing: true }) });
}

export function copyLayer(studio: Studio, layer: Layer): void {
  editAndSelect(studio, (scene) => duplicateLayer(scene, layer));
}

/** The layer below it is selected next. */
export function deleteLayer(studio: Studio, layer: Layer): void {
  const { history, ui } = studio;
  const place = placeOf(history.scene, layer);
  history.edit((scene) => removeLayer(scene, layer));
  const next = history.scene.layers[Math.max(0, place - 1)];
  if (next) ui.selectLayer(next.id);
  else ui.inspect({ kind: 'mesh' });
}

export function reorderLayer({ history }: Studio, layer: Layer, placesUp: number): void {
  history.edit((scene) => moveLayer(scene, layer, placesUp));
}

/** The camera tilts to show the heights, and looks straight down again once nothing is raised. */
export function raiseLayer({ history, scheduler: { summary } }: Studio, layer: RaisableLayer, raised: boolean): void {
  history.edit((scene) => setRaised(scene, summary, layer, raised));
  if (summary.dim === 2 && raised && mainCamera(history.scene).elevation === 90) history.moveCamera(OBLIQUE_VIEW);
  if (!history.scene.layers.some((each) => 'raised' in each && each.raised)) history.moveCamera(FLAT_VIEW);
}
