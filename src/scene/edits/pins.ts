import type { Vec3 } from '../../mesh/model/mesh.ts';
import { liesOn, onSurfaceOf, type Surface } from '../layers/isolines/surface.ts';
import { modelOf } from '../layers/models.ts';
import { findLayer } from '../lookup.ts';
import type { Layer, LayerOf, Scene } from '../schema.ts';
import { pushLayer } from './layers.ts';

// What a click in the picture leaves behind: pinned isolines and probes.

/** A second click on a level moves its pin there. */
export function pinIsoline(layer: LayerOf<'isolines'>, value: number, near: Vec3): void {
  layer.pins = [...layer.pins.filter((each) => each.value !== value), { value, near }];
}

/** Adds and pins the isoline of a surface's field that runs through a point, where the field has this value. */
export function addLevelThrough(scene: Scene, surface: Surface & { field: string }, value: number, point: Vec3): Layer {
  const layer =
    scene.layers.findLast((each) => liesOn(each, surface)) ??
    (pushLayer(scene, {
      kind: 'isolines',
      field: surface.field,
      ...onSurfaceOf(surface),
      count: 0,
      colour: 'ink',
      lineWidth: 1.5,
    }) as LayerOf<'isolines'>);
  layer.extra.push(value);
  pinIsoline(layer, value, point);
  return layer;
}

export function pinProbe(scene: Scene, point: LayerOf<'probes'>['points'][number]): Layer {
  const layer =
    scene.layers.findLast((each) => each.kind === 'probes') ??
    (pushLayer(scene, { kind: 'probes' }) as LayerOf<'probes'>);
  layer.visible = true;
  layer.points.push(point);
  return layer;
}

export function unpin(scene: Scene, layerId: string, pin: number): void {
  const layer = findLayer(scene, layerId);
  if (layer) modelOf(layer).unpin?.(layer, pin);
}
