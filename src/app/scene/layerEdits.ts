import { numbered } from './names.ts';
import { type Layer, type LayerSettings, layerSchema, type Scene } from './schema.ts';

// Changes to a draft scene's stack of layers.

export function pushLayer(scene: Scene, settings: LayerSettings, at = scene.layers.length): Layer {
  const id = numbered(
    'layer',
    scene.layers.map((layer) => layer.id),
  );
  scene.layers.splice(at, 0, layerSchema.parse({ ...settings, id }));
  return scene.layers[at];
}

/** The ids of the planes that a layer lies on or is cut by. */
export function planesOf(layer: Layer): string[] {
  if ('cutPlanes' in layer) return layer.cutPlanes;
  return 'plane' in layer && layer.plane !== null ? [layer.plane] : [];
}

export function dropUnusedPlanes(scene: Scene): void {
  const used = new Set(scene.layers.flatMap(planesOf));
  if (scene.planes.some((plane) => !used.has(plane.id)))
    scene.planes = scene.planes.filter((plane) => used.has(plane.id));
}
