import type { Shape } from '../mesh/draw/shape.ts';
import { slotOf } from '../scene/jobs.ts';
import { usesField } from '../scene/layers/looks.ts';
import type { Look } from '../scene/layers/model.ts';
import { modelOf } from '../scene/layers/models.ts';
import type { Results } from '../scene/results.ts';
import type { Layer, Scene } from '../scene/schema.ts';
import type { Colour, LineStyle, Paint } from '../scene/values.ts';
import type { Summary } from '../workers/protocol.ts';
import type { Scale } from './colourScale.ts';
import { fieldScale } from './fieldScale.ts';
import { PALETTES, type Palette } from './palette.ts';

export type FinalPaint = Exclude<Paint, 'ink' | 'contrast'>;

/** One thing to draw: a shape, with its colours and line widths decided. WebGL and SVG both paint a list of items. */
export interface Item {
  readonly slot: string;
  readonly layerId: string | null;
  readonly shape: Shape;
  readonly colour: FinalPaint;
  readonly opacity: number;
  /** Of triangles only. */
  readonly edges: FinalPaint;
  readonly edgeOpacity: number;
  readonly lineWidth: number;
  readonly lineStyle: LineStyle;
  readonly markerSize: number;
  readonly legend: boolean;
  readonly lit: boolean;
  readonly arrows: boolean;
  readonly onTop: boolean;
  readonly isPickable: boolean;
  /** A faint hint of a solid, drawn behind everything so that it tints nothing. */
  readonly glass: boolean;
  /** Set on the silhouettes and creases of a surface, which are drawn to stand out from its colours. */
  readonly isOutline?: boolean;
  /** Where shapes coincide, the one of higher rank is seen. Lines always show over faces. */
  readonly rank: number;
  /** Set where the colour or the edges follow a field. */
  readonly scale: Scale | null;
}

/** Whether a layer is drawn as glass, almost transparent, so that another layer inside it can be seen. */
export function isGlass(layer: Layer, scene: Scene, summary: Summary): boolean {
  if (!('fades' in layer) || !layer.fades || layer.labels !== '' || layer.cutPlanes.length > 0) return false;
  return scene.layers.some((other) => other.visible && modelOf(other).isInside?.(other, summary));
}

type Painting = Omit<Item, 'slot' | 'layerId' | 'shape' | 'rank'>;

export function paint(look: Look, shape: Shape, scale: Scale | null, palette: Palette, isFlat: boolean): Painting {
  const decide = (choice: Paint, ink: Colour): FinalPaint => {
    if (choice === 'ink') return ink;
    if (choice === 'contrast')
      return scale?.map === 'diverging' || scale?.map === 'categories' ? PALETTES.light.ink : '#ffffff';
    return usesField(choice) && !scale ? 'label' : choice;
  };
  const colour = decide(look.colour, palette.ink);
  // Filled faces are light in both themes, so their edges stay dark.
  const edges = shape.d === 2 ? decide(look.edges, colour === 'none' ? palette.ink : PALETTES.light.ink) : 'none';
  return {
    // A layer of bare edges still has to show its curves and points.
    colour: colour === 'none' && shape.d < 2 ? decide(look.edges, palette.ink) : colour,
    opacity: look.opacity,
    edges,
    edgeOpacity: look.edgeOpacity,
    lineWidth: look.lineWidth ?? (shape.d === 2 ? 1 : look.arrows ? 1.2 : 2),
    lineStyle: look.lineStyle,
    markerSize: look.markerSize,
    legend: look.legend,
    lit: !look.unlit && !isFlat,
    arrows: look.arrows ?? false,
    onTop: look.onTop ?? false,
    isPickable: !look.arrows && !look.isGuide,
    glass: false,
    scale: usesField(look.colour) || (shape.d === 2 && usesField(look.edges)) ? scale : null,
  };
}

export function isFlatPicture({ dim, lift }: Summary): boolean {
  return dim < 3 && lift?.axis !== 2;
}

/** Everything that the scene's visible layers draw. */
export function itemsOf(scene: Scene, summary: Summary, results: Results, palette: Palette): Item[] {
  const isFlat = isFlatPicture(summary);
  const items: Item[] = [];
  for (const layer of scene.layers.filter((each) => each.visible)) {
    modelOf(layer)
      .jobs(layer, scene)
      .forEach(({ look }, index) => {
        const slot = slotOf(layer, index);
        const { shape, field } = results.get(slot) ?? {};
        if (!shape || shape.count === 0) return;
        const painting = paint(look, shape, field ? fieldScale(scene, results, field) : null, palette, isFlat);
        const item: Item = { ...painting, slot, layerId: layer.id, shape, rank: items.length };
        if (shape.d === 2 && isGlass(layer, scene, summary)) {
          items.push({ ...item, glass: true, colour: palette.glass, opacity: 0.1, edges: 'none', scale: null });
        } else if (item.colour !== 'none' || item.edges !== 'none') items.push(item);
      });
  }
  return items;
}

/** How many steps nearer an item is drawn: lines over all faces, and over the outlines that they lie on. */
export function depthRank({ shape, colour, rank, isOutline }: Item, itemCount: number): number {
  if (isOutline) return rank;
  return rank + (shape.d < 2 || colour === 'none' ? itemCount : 0);
}

/** Whether an item hides what is behind it. */
export function isOpaque(item: Item): boolean {
  return item.opacity === 1 && item.colour !== 'none';
}
