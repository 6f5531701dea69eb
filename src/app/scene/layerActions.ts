import { getSummary } from '../engine/results.ts';
import { KINDS } from '../layers/kinds.ts';
import { inspect, selectLayer, useUi } from '../shell/uiStore.ts';
import { uncoverLabels } from './fieldEdits.ts';
import { dropUnusedPlanes, pushLayer } from './layerEdits.ts';
import type { Layer, LayerOf, Scene } from './schema.ts';
import { edit, getScene, useScene } from './store.ts';

export function currentLayer(scene: Scene = getScene()): Layer | undefined {
  return scene.layers.find((layer) => layer.id === useUi.getState().currentLayer);
}

export function useCurrentLayer(): Layer | undefined {
  const id = useUi((ui) => ui.currentLayer);
  return useScene((scene) => scene.layers.find((layer) => layer.id === id));
}

/** Makes an edit that returns a layer, and selects that layer. */
export function editAndSelect(change: (scene: Scene) => Layer): void {
  let id = '';
  edit((scene) => {
    id = change(scene).id;
  });
  selectLayer(id);
}

export function addLayer(kind: Layer['kind']): void {
  const current = currentLayer();
  editAndSelect((scene) => pushLayer(scene, KINDS[kind].create({ scene, summary: getSummary(), current })));
  useUi.setState({ showsHandles: true });
}

/** Changes a layer, if it is still there. */
export function editLayer<Own extends Layer>(
  { id }: Own,
  change: (layer: LayerOf<Own['kind']>, scene: Scene) => void,
  gesture?: string,
): void {
  edit((scene) => {
    const layer = scene.layers.find((each) => each.id === id);
    if (layer) change(layer as LayerOf<Own['kind']>, scene);
    dropUnusedPlanes(scene);
  }, gesture);
}

export function updateLayer<Own extends Layer>(layer: Own, change: Partial<Own>, gesture?: string): void {
  editLayer(layer, (draft) => Object.assign(draft, change), gesture);
}

function placeOf(layer: Layer): number {
  return getScene().layers.findIndex((each) => each.id === layer.id);
}

export function duplicateLayer(layer: Layer): void {
  editAndSelect((scene) =>
    pushLayer(scene, { ...layer, name: layer.name && `${layer.name} copy` }, placeOf(layer) + 1),
  );
}

export function removeLayer(layer: Layer): void {
  const place = placeOf(layer);
  editLayer(layer, (_, scene) => {
    scene.layers.splice(place, 1);
    if (layer.kind === 'scalar') uncoverLabels(scene);
  });
  const next = getScene().layers[Math.max(0, place - 1)];
  if (next) selectLayer(next.id);
  else inspect({ kind: 'mesh' });
}

/** Moves a layer by so many places towards the top of the stack. */
export function moveLayer(layer: Layer, places: number): void {
  const from = placeOf(layer);
  const to = Math.min(getScene().layers.length - 1, Math.max(0, from + places));
  if (to !== from) edit((scene) => scene.layers.splice(to, 0, ...scene.layers.splice(from, 1)));
}
