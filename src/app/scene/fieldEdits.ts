import { quoteName } from '../../mesh/formula/rename.ts';
import type { FieldSummary, Summary } from '../../workers/protocol.ts';
import { usesField } from '../figure/items.ts';
import type { Creation } from '../layers/kind.ts';
import { labelLayer } from '../layers/mesh/labelLayer.ts';
import { firstField, firstLabelField, isBookkeeping } from './firstField.ts';
import { pushLayer } from './layerEdits.ts';
import { numbered } from './names.ts';
import { type ColourScale, colourScaleSchema, type Layer, type Scene } from './schema.ts';

// Changes to a draft scene's fields, and the choice of a field for a new layer.

export function freeFieldName(scene: Scene, summary: Summary, liked: readonly string[] = ['u', 'v', 'w']): string {
  const taken = [...scene.fields, ...summary.fields].map((field) => field.name);
  return liked.find((name) => !taken.includes(name)) ?? numbered(liked[0], taken);
}

export function draftScale(scene: Scene, field: string): ColourScale {
  if (!scene.scales.some((scale) => scale.field === field)) scene.scales.push(colourScaleSchema.parse({ field }));
  return scene.scales[scene.scales.findIndex((scale) => scale.field === field)];
}

function fieldOf(layer: Layer | undefined): string | null {
  return layer?.visible && layer.kind !== 'check' && 'field' in layer ? layer.field : null;
}

/** The field that the picture is about: the current layer's, or the topmost one shown. */
export function shownField(scene: Scene, current?: Layer): string | null {
  return fieldOf(current) ?? fieldOf(scene.layers.findLast(fieldOf));
}

function pushFormula(scene: Scene, name: string, formula: string): string {
  scene.fields.push({ name, formula });
  return name;
}

/** A scalar for a new layer. A mesh without one gets a formula to edit. */
export function someScalar({ scene, summary, current }: Creation): string {
  return (
    shownField(scene, current) ??
    firstField(summary)?.name ??
    firstLabelField(summary)?.name ??
    pushFormula(scene, freeFieldName(scene, summary), ['x', 'y', 'z'].slice(0, summary.dim).join(' + '))
  );
}

export function isVector({ components }: FieldSummary): boolean {
  return components.length > 1 && components.length <= 3 && components[0].toLowerCase() !== 'xx';
}

export function vectorFields(summary: Summary): string[] {
  const vectors = summary.fields.filter(isVector);
  return vectors
    .toSorted((a, b) => Number(isBookkeeping(a, summary)) - Number(isBookkeeping(b, summary)))
    .map(({ name }) => name);
}

export function gradientOf(name: string): string {
  return `grad(${quoteName(name)})`;
}

/** A vector for a new layer: the mesh's own, or the gradient of what is shown, or a formula to edit. */
export function someVector({ scene, summary, current }: Creation): string {
  const shown = shownField(scene, current);
  const vectors = vectorFields(summary);
  if (vectors.length > 0) return vectors.find((name) => name === shown) ?? vectors[0];
  const isScalar = summary.fields.some((field) => field.name === shown && field.components.length <= 1);
  const formula = shown && isScalar ? gradientOf(shown) : summary.dim === 3 ? '[-y; x; 0.2]' : '[-y; x]';
  return pushFormula(scene, freeFieldName(scene, summary, ['V', 'W']), formula);
}

/** Levels chosen for one field mean nothing for another, and arrows coloured by their own length should stay so. */
function isTiedToItsField(layer: Layer): boolean {
  if (layer.kind === 'isolines') return layer.values !== '' || layer.extra.length > 0;
  return 'vector' in layer && layer.field === layer.vector;
}

/** Reading and evaluating every step is quick up to about this many cells in all. */
const MOST_CELLS_OVER_STEPS = 3e6;

/** Makes the picture show a field, in place of the one that it shows or of its label colours. */
export function showFieldIn(scene: Scene, summary: Summary, name: string, current?: Layer): Layer {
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
  if ((steps > 1 || isSmallSeries) && !scene.scales.some((scale) => scale.field === name))
    draftScale(scene, name).allSteps = true;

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

/** Label colours would compete with a field's: boundary curves turn to ink, and the other label layers hide. */
export function coverLabels(scene: Scene, summary: Summary): void {
  for (const layer of scene.layers) {
    if (layer.kind !== 'mesh' || layer.colour !== 'label' || layer.labels !== '') continue;
    if (layer.d === 1 && summary.d > 1) Object.assign(layer, { colour: 'ink', lineWidth: 1.2 });
    else layer.visible = false;
  }
}

/** Brings the label colours back, once no field covers the mesh. */
export function uncoverLabels(scene: Scene): void {
  const layers = scene.layers.filter((layer) => 'fades' in layer);
  if (layers.some((layer) => layer.visible && (layer.kind === 'scalar' || layer.colour === 'label'))) return;
  for (const layer of layers) {
    if (layer.kind === 'mesh' && layer.fades)
      Object.assign(layer, labelLayer(layer.d), { visible: true, colour: 'label' });
  }
}
