import type { Summary } from '../../workers/protocol.ts';
import { shownField, someScalar, someVector } from '../fieldChoice.ts';
import { uncoverLabels } from '../labelLayers.ts';
import { MODELS, planesOf } from '../layers/models.ts';
import { findLayer, mainMesh } from '../lookup.ts';
import { numbered } from '../names.ts';
import { type Layer, type LayerOf, type LayerSettings, layerSchema, type Scene } from '../schema.ts';

// An edit is a function that changes an immer draft of a scene, and nothing else. These change the stack of layers.

export function pushLayer(scene: Scene, settings: LayerSettings, at = scene.layers.length): Layer {
  // A deleted layer's labels may still be kept for another labelling, and must not pass to a new layer.
  const remembered = mainMesh(scene).otherLabellings.flatMap(({ lists }) => lists.map((list) => list.layer));
  const id = numbered('layer', [...scene.layers.map((layer) => layer.id), ...remembered]);
  scene.layers.splice(at, 0, layerSchema.parse({ ...settings, id, mesh: mainMesh(scene).id }));
  return scene.layers[at];
}

export function dropUnusedPlanes(scene: Scene): void {
  const used = new Set(scene.layers.flatMap(planesOf));
  if (scene.planes.some((plane) => !used.has(plane.id)))
    scene.planes = scene.planes.filter((plane) => used.has(plane.id));
}

/** Adds a layer on top. It takes its field and plane from `current`, where that makes sense. */
export function addLayer(scene: Scene, summary: Summary, kind: Layer['kind'], current?: Layer): Layer {
  const settings = MODELS[kind].create({
    scene,
    summary,
    current,
    shownField: shownField(scene, current),
    someScalar: () => someScalar(scene, summary, current),
    someVector: () => someVector(scene, summary, current),
  });
  return pushLayer(scene, settings);
}

/** Changes a layer, if it is still there. */
export function changeLayer<Own extends Layer>(
  scene: Scene,
  { id }: Own,
  change: (layer: LayerOf<Own['kind']>) => void,
): void {
  const layer = findLayer(scene, id);
  if (layer) change(layer as LayerOf<Own['kind']>);
  dropUnusedPlanes(scene);
}

export function placeOf(scene: Scene, { id }: Layer): number {
  return scene.layers.findIndex((layer) => layer.id === id);
}

export function duplicateLayer(scene: Scene, layer: Layer): Layer {
  return pushLayer(scene, { ...layer, name: layer.name && `${layer.name} copy` }, placeOf(scene, layer) + 1);
}

export function removeLayer(scene: Scene, layer: Layer): void {
  changeLayer(scene, layer, () => {
    scene.layers.splice(placeOf(scene, layer), 1);
    if (layer.kind === 'scalar') uncoverLabels(scene);
  });
}

/** Moves a layer by so many places towards the top of the stack. */
export function moveLayer(scene: Scene, layer: Layer, places: number): void {
  const from = placeOf(scene, layer);
  const to = Math.min(scene.layers.length - 1, Math.max(0, from + places));
  if (from >= 0 && to !== from) scene.layers.splice(to, 0, ...scene.layers.splice(from, 1));
}
