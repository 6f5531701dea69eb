import type { TestFile } from '../../../mesh/testing/labelledFiles.ts';
import { slotOf } from '../../../scene/jobs.ts';
import { sceneFileFor, studioWith } from './studio.ts';

/** A studio that shows a scene on a file, with the scene's figure and the result of each layer's first job. */
export async function showing(file: TestFile, scene: Record<string, unknown>, ofMesh = {}) {
  const studio = await studioWith(file, sceneFileFor(file.name, scene, ofMesh));
  const figure = await studio.shown();
  const results = studio.history.scene.layers.map(
    (layer) => studio.scheduler.computed.results.get(slotOf(layer)) ?? {},
  );
  return { studio, figure, results };
}

/** A scene's plane across an axis of the unit cube. */
export const planeAcross = (axis: number, at: number, id = 'P') => ({
  id,
  name: id,
  point: [0.5, 0.5, 0.5].with(axis, at),
  normal: [0, 0, 0].with(axis, 1),
});

export const FROM_ABOVE = { azimuth: 0, elevation: 90, orthographic: true };
