import type { Summary } from '../../workers/protocol.ts';
import { shownField } from '../fieldChoice.ts';
import { labelLayer } from '../labelLayers.ts';
import { sliceStyle } from '../layers/slice/model.ts';
import type { Layer, Scene } from '../schema.ts';
import { changeLayer, pushLayer } from './layers.ts';
import type { CellLayer } from './placing.ts';

// Which layers a plane cuts. Each layer has its own list of planes.

export function cellLayers(scene: Scene): CellLayer[] {
  return scene.layers.filter((layer) => 'cutPlanes' in layer);
}

function setCut(layer: CellLayer, plane: string, isCut: boolean): void {
  if (layer.cutPlanes.includes(plane) === isCut) return;
  layer.cutPlanes = isCut ? [...layer.cutPlanes, plane] : layer.cutPlanes.filter((each) => each !== plane);
}

export function cutLayer(scene: Scene, layer: CellLayer, plane: string, isCut: boolean): void {
  changeLayer(scene, layer, (draft) => setCut(draft, plane, isCut));
}

/** Gives a layer's cut to all the others, or takes it from them. Hidden layers count, since they may be shown later. */
export function shareCut(scene: Scene, layer: CellLayer, plane: string, isShared: boolean): void {
  for (const each of cellLayers(scene)) {
    if (isShared && each.cutPlanes.length === 0) each.clip = layer.clip;
    setCut(each, plane, isShared || each.id === layer.id);
  }
}

export function cutsAll(scene: Scene, plane: string): boolean {
  return cellLayers(scene).every((layer) => layer.cutPlanes.includes(plane));
}

export function isCutAway(scene: Scene, plane: string): boolean {
  return cellLayers(scene).some((layer) => layer.visible && layer.cutPlanes.includes(plane));
}

function sliceOn(scene: Scene, plane: string): Layer | undefined {
  const slices = scene.layers.filter((layer) => layer.kind === 'slice' && layer.plane === plane);
  return slices.findLast((layer) => layer.visible) ?? slices.at(-1);
}

/** Shows the solid behind a plane. A slice on it stays as the face of the cut, with its colours and isolines. */
export function showAsCutAway(scene: Scene, summary: Summary, plane: string): void {
  if (!cellLayers(scene).some((layer) => layer.visible && (layer.d ?? summary.d) === 3)) {
    const field = shownField(scene, sliceOn(scene, plane));
    pushLayer(scene, field === null ? labelLayer(3) : { kind: 'scalar', field, fades: true }, 0);
  }
  for (const layer of cellLayers(scene)) {
    setCut(layer, plane, true);
    // Whole cells would stick out through the slice.
    layer.clip = 'smooth';
  }
}

/** Makes the solid whole again, and returns the slice that shows the plane from now on. */
export function showAsSlice(scene: Scene, summary: Summary, plane: string): Layer {
  const slice =
    sliceOn(scene, plane) ?? pushLayer(scene, { kind: 'slice', plane, ...sliceStyle(shownField(scene), summary) });
  slice.visible = true;
  for (const layer of cellLayers(scene)) setCut(layer, plane, false);
  return slice;
}
