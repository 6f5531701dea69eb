import type { Vec3 } from '../mesh/model/mesh.ts';
import type { Projection } from '../mesh/view/projection.ts';
import { shownField } from '../scene/fieldChoice.ts';
import { groupColours } from '../scene/groupColours.ts';
import { slotOf } from '../scene/jobs.ts';
import type { LineLabel, Marks, Note } from '../scene/layers/model.ts';
import { modelOf } from '../scene/layers/models.ts';
import type { Chart } from '../scene/layers/profile/chart.ts';
import { mainMesh, mainView } from '../scene/lookup.ts';
import type { Rendering } from '../scene/rendering.ts';
import type { Computed } from '../scene/results.ts';
import type { Camera, Scene } from '../scene/schema.ts';
import type { Colour } from '../scene/values.ts';
import type { Font } from '../text/font.ts';
import { formatNumber } from '../text/numbers.ts';
import { uniteBounds } from '../workers/bounds.ts';
import type { Bounds, Summary } from '../workers/protocol.ts';
import { type Item, itemsOf } from './items.ts';
import { type Key, keyColumnWidth, keysOf, type PlacedKey, placeKeys } from './keys.ts';
import type { Palette } from './palette.ts';
import { type Area, projectionOf, stretchedBounds } from './view.ts';

// A figure is a complete description of a picture, as plain data: a pure function of a scene, its results and a size.
// It is made in two steps, so that moving the camera repeats only the cheap one: `contentOf`, then `layOut`.

/** What a figure takes from where it is shown, and not from its scene. */
export interface Medium {
  readonly palette: Palette;
  readonly font: Font;
}

export interface LayerNote extends Note {
  readonly layerId: string;
}

/** What a scene shows, from wherever it is seen. */
export interface Content extends Medium {
  readonly summary: Summary;
  readonly items: readonly Item[];
  readonly groupColours: readonly Colour[];
  readonly bounds: Bounds;
  readonly stretch: Vec3;
  readonly rendering: Rendering;
  /** The radius of the bounds once they are stretched. */
  readonly drawnRadius: number;
  readonly keys: readonly Key[];
  readonly keyWidth: number;
  /** Whether the legend is still to be cut down to what the camera sees: see seenLegend.ts. */
  readonly listsOnlySeen: boolean;
  readonly notes: readonly LayerNote[];
  readonly lineLabels: readonly LineLabel[];
  readonly charts: readonly Chart[];
  readonly caption: readonly string[];
  /** The names of the three axes, where they are drawn. */
  readonly axes: readonly string[] | null;
}

/** Content seen by a camera in a picture of some size: what the window and every export draw. */
export interface Figure extends Content, Area {
  readonly view: Projection;
  /** The area at the top left that is left for the mesh; keys go to its right and charts below it. */
  readonly area: Area;
  readonly placedKeys: readonly PlacedKey[];
}

function axisNames(summary: Summary, items: readonly Item[]): string[] {
  const names = summary.sections.length > 0 ? ['x1', 'x2', 'x3'] : ['x', 'y', 'z'];
  const fields = new Set(items.flatMap((item) => item.scale?.title ?? []));
  if (summary.lift) names[summary.lift.axis] = fields.size === 1 ? [...fields][0] : 'value';
  return names;
}

/** Whatever makes the picture differ from the plain mesh is said in its corner. */
function stateCaption(scene: Scene, summary: Summary): string[] {
  const { warp } = mainMesh(scene);
  const time = summary.times.length > 1 ? summary.time : null;
  const texts = [
    ...(time === null ? [] : [`t = ${formatNumber(time)}`]),
    ...summary.sections.map(({ at }, index) => `x${index + 4} = ${formatNumber(at, 4)}`),
    ...(warp?.inCaption ? [`warped by ${warp.field} ×${formatNumber(warp.scale, 4)}`] : []),
    ...mainView(scene).stretch.flatMap((factor, axis) =>
      factor === 1 ? [] : `${'xyz'[axis]} stretched ×${formatNumber(factor, 4)}`,
    ),
  ];
  return texts.length > 0 ? [texts.join(',  ')] : [];
}

export function contentOf(scene: Scene, { summary, results }: Computed, { palette, font }: Medium): Content {
  const items = itemsOf(scene, summary, results, palette);
  const colours = groupColours(summary.groups, mainMesh(scene).colours);
  const marksByLayer = new Map<string, Marks>();
  for (const layer of scene.layers) {
    const result = layer.visible && results.get(slotOf(layer));
    if (result)
      marksByLayer.set(
        layer.id,
        modelOf(layer).marks?.(layer, { result, summary, shownField: shownField(scene) }) ?? {},
      );
  }
  const marks = [...marksByLayer.values()];
  const keys = keysOf(items, results, marksByLayer, summary, colours);
  const { stretch } = mainView(scene);
  const bounds = items.flatMap((item) => results.get(item.slot)?.bounds ?? []).reduce(uniteBounds, summary.bounds);
  return {
    summary,
    palette,
    font,
    items,
    groupColours: colours,
    bounds,
    stretch,
    rendering: mainView(scene),
    drawnRadius: stretchedBounds(bounds, stretch).radius,
    keys,
    keyWidth: keyColumnWidth(summary, keys, font),
    listsOnlySeen: mainView(scene).legend === 'seen',
    notes: [...marksByLayer].flatMap(([layerId, { notes = [] }]) => notes.map((note) => ({ ...note, layerId }))),
    lineLabels: marks.flatMap((each) => each.lineLabels ?? []),
    charts: marks.flatMap((each) => each.chart ?? []),
    caption: [...stateCaption(scene, summary), ...marks.flatMap((each) => each.caption ?? [])],
    axes: mainView(scene).axes ? axisNames(summary, items) : null,
  };
}

export function layOut(content: Content, camera: Camera, { width, height }: Area): Figure {
  const chartHeight = content.charts.length > 0 ? Math.min(210, 0.36 * height) : 0;
  const area = { width: Math.max(1, width - content.keyWidth), height: Math.max(1, height - chartHeight) };
  // The margin has room for a caption's first line.
  const top = Math.min(area.height / 4, 16 * Math.max(0, content.caption.length - 1));
  const view = projectionOf(
    camera,
    content.bounds,
    content.stretch,
    { ...area, height: area.height - top },
    content.axes !== null,
  );
  return {
    ...content,
    width,
    height,
    area,
    view: { ...view, centre: [view.centre[0], view.centre[1] + top] },
    placedKeys: placeKeys(content.keys, area.height),
  };
}
