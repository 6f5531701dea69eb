import type { Summary } from '../workers/protocol.ts';
import type { LayerSettings, Scene } from './schema.ts';

// A new mesh gets one label layer for each dimension of its groups. They step back when a field is shown, and return
// when it goes.

/** The groups of one dimension in their label colours. */
export function labelLayer(d: number | null): LayerSettings {
  return { kind: 'mesh', d, edgeOpacity: 0.4, fades: true, lineWidth: d === 1 ? 2.5 : null };
}

/** Label colours would compete with a field's: boundary curves turn black, and the other label layers are hidden. */
export function coverLabels(scene: Scene, summary: Summary): void {
  for (const layer of scene.layers) {
    if (layer.kind !== 'mesh' || layer.colour !== 'label' || layer.labels !== '') continue;
    if (layer.d === 1 && summary.d > 1) Object.assign(layer, { colour: 'ink', lineWidth: 1.2 });
    else layer.visible = false;
  }
}

/** Brings the label colours back, once no field covers the mesh. */
export function uncoverLabels(scene: Scene): void {
  const layers = scene.layers.filter((layer) => 'fades' in layer);
  if (layers.some((layer) => layer.visible && (layer.kind === 'scalar' || layer.colour === 'label'))) return;
  for (const layer of layers) {
    if (layer.kind === 'mesh' && layer.fades)
      Object.assign(layer, labelLayer(layer.d), { visible: true, colour: 'label' });
  }
}
