import type { Summary } from '../../workers/protocol.ts';
import { shownField } from '../fieldChoice.ts';
import { coverLabels } from '../labelLayers.ts';
import { usesField } from '../layers/looks.ts';
import { findScale } from '../lookup.ts';
import type { Layer, Scene } from '../schema.ts';
import { pushLayer } from './layers.ts';
import { ensureScale } from './scales.ts';

/** Levels chosen for one field mean nothing for another, and arrows coloured by their own length should stay so. */
function isTiedToItsField(layer: Layer): boolean {
  if (layer.kind === 'isolines') return layer.values !== '' || layer.extra.length > 0;
  return 'vector' in layer && layer.field === layer.vector;
}

/** Reading and evaluating every step is quick up to about this many cells in all. */
const MOST_CELLS_OVER_STEPS = 3e6;

/** Shows a field in place of the one on show, or of the label colours. Returns the layer that paints it. */
export function showField(scene: Scene, summary: Summary, name: string, current?: Layer): Layer {
  const replaced = shownField(
    { ...scene, layers: scene.layers.filter((layer) => !isTiedToItsField(layer)) },
    current && isTiedToItsField(current) ? undefined : current,
  );
  for (const layer of scene.layers) {
    if (!layer.visible || layer.kind === 'check' || !('field' in layer)) continue;
    const isBareSlice = layer.kind === 'slice' && layer.field === null;
    if (isBareSlice) Object.assign(layer, { field: name, colour: 'field', edges: 'none' });
    else if (replaced !== null && layer.field === replaced && !isTiedToItsField(layer)) {
      Object.assign(layer, { field: name }, layer.kind === 'isolines' && name !== replaced && { pins: [] });
    }
  }
  const steps = summary.fields.find((field) => field.name === name)?.steps ?? 1;
  const isSmallSeries =
    summary.times.length > 1 && summary.times.length * (summary.simplices + 1e4) <= MOST_CELLS_OVER_STEPS;
  if ((steps > 1 || isSmallSeries) && !findScale(scene, name)) ensureScale(scene, name).allSteps = true;

  const paints = (layer: Layer): boolean =>
    layer.visible &&
    (layer.kind === 'scalar' || layer.kind === 'slice') &&
    layer.field === name &&
    usesField(layer.colour);
  return scene.layers.findLast(paints) ?? pushScalarLayer(scene, summary, name);
}

function pushScalarLayer(scene: Scene, summary: Summary, field: string): Layer {
  coverLabels(scene, summary);
  return pushLayer(scene, { kind: 'scalar', field, fades: true, raised: summary.dim === 1 }, 0);
}
