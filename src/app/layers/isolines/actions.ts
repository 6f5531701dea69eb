import type { Vec3 } from '../../../mesh/model/mesh.ts';
import type { Hit } from '../../../workers/picking.ts';
import { editAndSelect, editLayer } from '../../scene/layerActions.ts';
import { pushLayer } from '../../scene/layerEdits.ts';
import type { Layer, LayerOf } from '../../scene/schema.ts';
import { selectLayer } from '../../shell/uiStore.ts';

type Isolines = LayerOf<'isolines'>;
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

/** A second click on a level moves its pin there. */
function pin(layer: Isolines, value: number, near: Vec3): void {
  layer.pins = [...layer.pins.filter((each) => each.value !== value), { value, near }];
}

export function pinIsoline(layer: Isolines, value: number, near: Vec3): void {
  editLayer(layer, (draft) => pin(draft, value, near));
  selectLayer(layer.id);
}

export function unpinIsoline(layer: Isolines, value: number): void {
  editLayer(layer, (draft) => Object.assign(draft, { pins: draft.pins.filter((each) => each.value !== value) }));
}

/** Adds and pins the isoline through a point of a coloured surface. */
export function addLevelThrough(surface: Surface, { drawnValue: value, point }: Hit): void {
  const { field } = surface;
  if (field === null || value === null) return;
  editAndSelect((scene) => {
    const layer =
      scene.layers.findLast((each) => liesOn(each, surface)) ??
      (pushLayer(scene, {
        kind: 'isolines',
        field,
        ...onSurfaceOf(surface),
        count: 0,
        colour: 'ink',
        lineWidth: 1.5,
      }) as Isolines);
    layer.extra.push(value);
    pin(layer, value, point);
    return layer;
  });
}
