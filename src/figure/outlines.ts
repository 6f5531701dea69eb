import { outlineShape, type Viewpoint } from '../mesh/draw/outline.ts';
import type { Shape } from '../mesh/draw/shape.ts';
import { addScaled, scale, subtract } from '../mesh/model/vec3.ts';
import { remember } from '../mesh/spatial/memo.ts';
import { type Projection, unstretched } from '../mesh/view/projection.ts';
import type { Figure } from './figure.ts';
import { type Item, isOpaque } from './items.ts';

function viewpointOf({ frame }: Shape, { target, back, stretch, size, perspective }: Projection): Viewpoint {
  const fromCentre = scale(subtract(target, frame.centre), perspective / frame.radius);
  return { towards: addScaled(fromCentre, unstretched(back, stretch), size / frame.radius), weight: perspective };
}

function outlineOf(item: Item, view: Projection): Item[] {
  const { relief } = item.shape;
  if (!relief || !item.lit || !isOpaque(item)) return [];
  const shape = outlineShape(item.shape, relief, viewpointOf(item.shape, view));
  const slot = `${item.slot} outline`;
  return shape.count > 0
    ? [{ ...item, slot, shape, isOutline: true, edges: 'none', lineWidth: 1, lineStyle: 'solid' }]
    : [];
}

const known = new WeakMap<Figure, readonly Item[]>();

/** A figure's items and their outlines. Those follow the camera, and are neither picked nor listed in keys. */
export function outlinedItems(figure: Figure): readonly Item[] {
  const { items, rendering, view } = figure;
  if (!rendering.outlines) return items;
  return remember(known, figure, () => [...items.flatMap((item) => outlineOf(item, view)), ...items]);
}
