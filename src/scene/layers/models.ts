import type { Summary } from '../../workers/protocol.ts';
import type { Layer, LayerOf, Scene } from '../schema.ts';
import { checkModel } from './check/model.ts';
import { isolinesModel } from './isolines/model.ts';
import { isosurfaceModel } from './isosurface/model.ts';
import { measuresModel } from './measures/model.ts';
import { meshModel } from './mesh/model.ts';
import type { LayerModel } from './model.ts';
import { probesModel } from './probes/model.ts';
import { profileModel } from './profile/model.ts';
import { scalarModel } from './scalar/model.ts';
import { sliceModel } from './slice/model.ts';
import { streamlinesModel } from './streamlines/model.ts';
import { vectorsModel } from './vectors/model.ts';

/** In the order of the Add layer menu. */
export const MODELS: { readonly [Kind in Layer['kind']]: LayerModel<LayerOf<Kind>> } = {
  mesh: meshModel,
  scalar: scalarModel,
  slice: sliceModel,
  isolines: isolinesModel,
  vectors: vectorsModel,
  isosurface: isosurfaceModel,
  streamlines: streamlinesModel,
  profile: profileModel,
  probes: probesModel,
  measures: measuresModel,
  check: checkModel,
};

export function modelOf<Own extends Layer>(layer: Own): LayerModel<Own> {
  // The compiler cannot see that the entry found by a layer's kind is the one for its type.
  return MODELS[layer.kind] as unknown as LayerModel<Own>;
}

export function planesOf(layer: Layer): readonly string[] {
  return modelOf(layer).planes?.(layer) ?? [];
}

export function layerName(layer: Layer, scene: Scene, summary: Summary): string {
  return layer.name || modelOf(layer).describe(layer, scene, summary);
}
