import { facing } from '../../../figure/navigation.ts';
import { facingEye } from '../../../figure/plane/drawnPlane.ts';
import { dot } from '../../../mesh/model/vec3.ts';
import { isCutAway, showAsCutAway, showAsSlice } from '../../../scene/edits/cuts.ts';
import { planesOf } from '../../../scene/layers/models.ts';
import { hiddenSideOf, planeOf } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import type { Studio } from '../studio.ts';
import { edit, editAndSelect } from './edit.ts';
import { currentLayer } from './layers.ts';

/** The plane that commands act on: the current layer's, or else the topmost one on show. */
export function planeInHand(studio: Studio): ScenePlane | undefined {
  const { scene } = studio.history;
  const layers = [...scene.layers.filter((layer) => layer.visible), currentLayer(studio) ?? []].flat();
  return planeOf(scene, layers.flatMap(planesOf).at(-1) ?? null);
}

/** A cut is seen from its open side, and a slice from the side that is nearer. */
export function lookSquareAt({ history, figure }: Studio, plane: ScenePlane): void {
  const shown = figure.current();
  history.moveCamera(
    facing(shown, isCutAway(history.scene, plane.id) ? hiddenSideOf(plane) : facingEye(shown.view, plane)),
  );
}

/** Turns a slice into a solid that is cut open towards the eye, or back. */
export function setCutAway(studio: Studio, plane: ScenePlane, cutsAway: boolean): void {
  if (cutsAway === isCutAway(studio.history.scene, plane.id)) return;
  if (!cutsAway) {
    editAndSelect(studio, (scene, summary) => showAsSlice(scene, summary, plane.id));
    return;
  }
  const hidesBack = dot(facingEye(studio.figure.current().view, plane), plane.normal) < 0;
  edit(studio, (scene, summary) => {
    Object.assign(planeOf(scene, plane.id) ?? {}, { hidesBack });
    showAsCutAway(scene, summary, plane.id);
  });
}
