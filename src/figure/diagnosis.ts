import { printedEnds } from '../mesh/analysis/spread.ts';
import { parseLabelList } from '../mesh/model/lists.ts';
import { setGroupsHidden } from '../scene/edits/groups.ts';
import { changeLayer } from '../scene/edits/layers.ts';
import { dimensionOfLayer, type LayerWithLabels, placeLayer } from '../scene/edits/placing.ts';
import { ensureScale } from '../scene/edits/scales.ts';
import { slotOf } from '../scene/jobs.ts';
import { planesOf } from '../scene/layers/models.ts';
import { mainMesh } from '../scene/lookup.ts';
import { type Computed, reportOf } from '../scene/results.ts';
import type { Layer, LayerOf, Scene } from '../scene/schema.ts';
import { formatWithin } from '../text/numbers.ts';
import { centreOf } from '../workers/bounds.ts';
import type { GroupSummary, Summary } from '../workers/protocol.ts';
import type { JobResult } from '../workers/requests.ts';
import { fractionOf } from './colourScale.ts';
import type { Item } from './items.ts';
import { endsOfShape, shownEnds } from './ranges.ts';

/** Why a layer shows nothing, or nothing of use, and the edit that would help. */
export interface Diagnosis {
  readonly cause: string;
  readonly remedy?: { readonly title: string; apply(scene: Scene): void };
}

/** A slice whose values span less of the colorbar than this looks like one colour. */
const ONE_COLOUR = 0.04;

function changing<Own extends Layer>(layer: Own, title: string, change: Partial<Own>): Diagnosis['remedy'] {
  return { title, apply: (scene) => changeLayer(scene, layer, (draft) => Object.assign(draft, change)) };
}

/** A list that cannot be read is the job's error, and counts here as one that names nothing. */
function listedIn(groups: readonly GroupSummary[], labels: string): readonly GroupSummary[] {
  try {
    const isListed = labels ? parseLabelList(labels) : (): boolean => true;
    return groups.filter(({ label }) => isListed(label));
  } catch {
    return [];
  }
}

function lacksCells(layer: LayerWithLabels, scene: Scene, summary: Summary): Diagnosis | null {
  const d = dimensionOfLayer(layer, summary);
  const ofDimension = summary.groups.filter((group) => group.d === d);
  const groups = listedIn(ofDimension, layer.labels);
  if (groups.length === 0) {
    const remedy = ofDimension.length > 0 ? changing(layer, 'Use all labels', { labels: '' }) : undefined;
    return { cause: 'None of the labels that it lists is in the mesh.', remedy };
  }
  const hidden = new Set(mainMesh(scene).hidden);
  if (groups.some(({ key }) => !hidden.has(key))) return null;
  return {
    cause: 'All of its labels are hidden in the label tree.',
    remedy: { title: 'Show them', apply: (draft) => setGroupsHidden(draft, summary, groups, false) },
  };
}

function missesPlane(layer: Layer, { bounds }: Summary): Diagnosis {
  const centre = (scene: Scene): void => {
    for (const plane of scene.planes) if (planesOf(layer).includes(plane.id)) plane.point = centreOf(bounds);
  };
  const cause =
    'cutPlanes' in layer ? 'Its cuts leave nothing of the mesh.' : 'Its plane meets none of the cells shown.';
  return { cause, remedy: { title: 'Move the plane to the middle', apply: centre } };
}

function missesLevels(layer: LayerOf<'isolines'>, result: JobResult, summary: Summary): Diagnosis | null {
  const report = reportOf(result, 'isolines');
  if (!report || !result.field || (layer.count === 0 && !layer.values && layer.extra.length === 0)) return null;
  const { title, range } = result.field;
  if (report.onSurface) {
    const [min, max] = printedEnds({ ...report.onSurface, minPositive: range.minPositive }).map((end) =>
      formatWithin(end, range.max - range.min, 3),
    );
    const fit = (scene: Scene): void => {
      changeLayer(scene, layer, (draft) =>
        Object.assign(draft, { round: true, held: null, values: '', count: layer.count || 10 }),
      );
      // Round levels keep within a locked colour range.
      if (layer.round && !layer.values && !layer.held)
        Object.assign(ensureScale(scene, layer.field), { min: null, max: null });
    };
    return {
      cause: `Here ${title} runs from ${min} to ${max}, and crosses none of the levels.`,
      remedy: { title: 'Fit the levels to these values', apply: fit },
    };
  }
  if (layer.plane !== null)
    return { ...missesPlane(layer, summary), cause: `On its plane ${title} is constant, or there are no cells.` };
  const inside = (scene: Scene): void => placeLayer(scene, summary, layer, { plane: null });
  const isSolid = summary.d === 3 && range.min < range.max;
  return {
    cause: `Here ${title} is constant, so it has no isolines.`,
    remedy: isSolid ? { title: 'Draw them on a slice', apply: inside } : undefined,
  };
}

function hasOneColour(layer: Layer, items: readonly Item[]): Diagnosis | null {
  const { scale, shape } = items.find(({ layerId }) => layerId === layer.id) ?? {};
  if (!scale || !shape || scale.categories || shape.d < 2 || layer.kind === 'isosurface') return null;
  const [from, to] = endsOfShape(shape).map((end) => Math.min(1, Math.max(0, fractionOf(scale, end))));
  const ends =
    to - from < ONE_COLOUR &&
    shownEnds(
      items.filter(({ layerId }) => layerId === layer.id),
      scale,
    );
  // A spread that small is rounding, and stretching the colours over it would show noise.
  if (!ends || ends[1] - ends[0] < 1e-12 * (scale.max - scale.min)) return null;
  const [min, max] = ends;
  return {
    cause: `It is all one colour, because ${scale.title} runs only from ${formatWithin(min, max - min, 3)} to ${formatWithin(max, max - min, 3)} here.`,
    remedy: {
      title: 'Fit the colours to these values',
      apply: (scene) => void Object.assign(ensureScale(scene, scale.field), { min, max, symmetric: false }),
    },
  };
}

export function diagnose(
  layer: Layer,
  scene: Scene,
  { summary, results }: Computed,
  items: readonly Item[],
): Diagnosis | null {
  const result = results.get(slotOf(layer));
  if (layer.kind === 'measures' && layer.plane !== null && reportOf(result, 'measures')?.warp === 'unwarped')
    return {
      cause: 'The plane cuts the unwarped mesh, which is not the cut in the picture.',
      remedy: changing(layer, 'Measure the cut in the picture', { warped: true }),
    };
  if (!layer.visible || !result || !('colour' in layer)) return null;
  if (result.error) return lacksCells(layer, scene, summary);
  if (result.shape?.count !== 0) {
    const isClear =
      (layer.colour === 'none' || layer.opacity === 0) &&
      (layer.edges === 'none' || layer.edgeOpacity === 0) &&
      !('bounds' in layer && layer.bounds);
    if (!isClear) return hasOneColour(layer, items);
    const colour = layer.colour !== 'none' ? layer.colour : 'field' in layer && layer.field ? 'field' : 'label';
    return {
      cause: 'It has no colour, or is fully transparent.',
      remedy: changing(layer, 'Colour it', { colour, opacity: 1 }),
    };
  }
  const lack = lacksCells(layer, scene, summary);
  if (lack) return lack;
  if (layer.kind === 'isolines') return missesLevels(layer, result, summary);
  if (layer.kind === 'isosurface')
    return {
      cause: `In the cells shown, ${layer.of} does not take this value.`,
      remedy: layer.value === null ? undefined : changing(layer, 'Take the middle of its range', { value: null }),
    };
  const hasPlane = planesOf(layer).length > 0;
  // Arrows and streamlines know best why there are none.
  if (result.notice && 'vector' in layer)
    return { cause: result.notice, remedy: hasPlane ? missesPlane(layer, summary).remedy : undefined };
  return hasPlane ? missesPlane(layer, summary) : null;
}
