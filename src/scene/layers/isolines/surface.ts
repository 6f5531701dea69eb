import type { Layer, LayerOf } from '../../schema.ts';

type Isolines = LayerOf<'isolines'>;
/** A layer that isolines can be drawn on. */
export type Surface = LayerOf<'scalar' | 'slice'>;

/** The settings that lay isolines on the surface that another layer draws. */
export function onSurfaceOf(layer: Surface): Pick<Isolines, 'plane' | 'd' | 'labels' | 'raised'> {
  const { labels } = layer;
  return layer.kind === 'slice'
    ? { plane: layer.plane, d: null, labels, raised: false }
    : { plane: null, d: layer.d, labels, raised: layer.raised };
}

export function liesOn(layer: Layer, surface: Surface): layer is Isolines {
  if (layer.kind !== 'isolines' || !layer.visible || layer.field !== surface.field) return false;
  return Object.entries(onSurfaceOf(surface)).every(([key, value]) => layer[key as keyof Isolines] === value);
}
