import type { Summary } from '../../workers/protocol.ts';
import { findLayer, mainView } from '../lookup.ts';
import { pushPlane } from '../planes.ts';
import type { Layer, LayerOf, Scene } from '../schema.ts';
import { changeLayer } from './layers.ts';

// Where a layer is drawn: on which cells or plane, raised or flat, whole or cut.

export type LayerWithLabels = Extract<Layer, { labels: string }>;
/** The cells of a dimension, or the slice by a plane. A null plane asks for a new one. */
export type Place = { readonly d: number } | { readonly plane: string | null };

/** The dimension of the cells that a layer is made from. A slice is made from the volumes. */
export function dimensionOfLayer(layer: Layer, summary: Pick<Summary, 'd'>): number {
  const isOnCells = 'd' in layer && !('plane' in layer && layer.plane !== null);
  return (isOnCells ? layer.d : null) ?? summary.d;
}

export function placeLayer(scene: Scene, summary: Summary, placed: LayerWithLabels, place: Place): void {
  changeLayer(scene, placed, (layer) => {
    const d = 'd' in place ? place.d : null;
    // Labels name groups of one dimension, and mean nothing in another.
    if ((d ?? summary.d) !== dimensionOfLayer(layer, summary)) layer.labels = '';
    if ('d' in layer) layer.d = d;
    if ('held' in layer) layer.held = null;
    if ('plane' in layer) layer.plane = 'd' in place ? null : (place.plane ?? pushPlane(scene, summary.bounds).id);
  });
}

export type RaisableLayer = LayerOf<'scalar' | 'isolines'>;

/** Draws a layer's values as heights, or flat again. */
export function setRaised(scene: Scene, { dim }: Summary, layer: RaisableLayer, raised: boolean): void {
  for (const each of scene.layers) {
    // A surface takes its isolines along, or it would leave them on the floor.
    const follows = layer.kind === 'scalar' && each.kind === 'isolines' && each.field === layer.field;
    if (each.id === layer.id || follows) Object.assign(each, { raised });
    // The mesh's outline would stay on the floor and cut through the surface.
    if (dim === 2 && layer.kind === 'scalar' && each.kind === 'mesh' && each.fades && each.d === 1)
      each.visible = !raised;
  }
  if (raised) mainView(scene).axes = true;
  const own = findLayer(scene, layer.id);
  const hasRaisedSurface = scene.layers.some((each) => each.kind === 'scalar' && each.raised);
  // White lines that leave their surface would vanish on the paper.
  if (raised && !hasRaisedSurface && own?.kind === 'isolines' && ['#ffffff', 'contrast'].includes(own.colour))
    own.colour = 'field';
}

export type CellLayer = LayerOf<'mesh' | 'scalar'>;
export type SolidSettings = Partial<Pick<CellLayer, 'clip' | 'explode'>>;

/**
 * Explodes a layer or changes what its cuts keep, together with the layers that draw the same solid in other
 * dimensions. Otherwise the solid's surfaces would part from its volumes.
 */
export function updateSolid(scene: Scene, layer: CellLayer, settings: SolidSettings): void {
  const follows = (other: CellLayer): boolean =>
    layer.fades && other.fades && (!settings.clip || other.cutPlanes.some((id) => layer.cutPlanes.includes(id)));
  for (const each of scene.layers) {
    if ('fades' in each && (each.id === layer.id || follows(each))) Object.assign(each, settings);
  }
}
