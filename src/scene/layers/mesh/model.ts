import type { Plane } from '../../../mesh/model/plane.ts';
import { unlabelledKey } from '../../../workers/protocol.ts';
import { UNLABELLED_COLOUR } from '../../groupColours.ts';
import { labelLayer } from '../../labelLayers.ts';
import { mainMesh } from '../../lookup.ts';
import type { LayerOf, Scene } from '../../schema.ts';
import { cellsJob } from '../cellsJob.ts';
import { chosenBy, plainLook } from '../looks.ts';
import type { LayerJob, LayerModel, Look } from '../model.ts';
import { dimensionTitle } from '../wording.ts';

/** A layer of all the faces also draws the boundary that has no label: grey, and in a flat mesh dashed. */
function unlabelledJobs(layer: LayerOf<'mesh'>, scene: Scene, planes: readonly Plane[]): LayerJob[] {
  const { showsUnlabelled, hidden } = mainMesh(scene);
  const { d, labels, clip, colour } = layer;
  if (!showsUnlabelled || d === null || d === 0 || d === 3 || labels !== '' || hidden.includes(unlabelledKey(d)))
    return [];
  const look: Look =
    colour === 'label'
      ? { ...layer, colour: UNLABELLED_COLOUR, lineStyle: d === 1 ? 'dashed' : layer.lineStyle }
      : layer;
  return [{ job: { kind: 'unlabelled', d, hidden, planes, clip }, look }];
}

/** The toolbox's `plotmesh`. */
export const meshModel: LayerModel<LayerOf<'mesh'>> = {
  title: 'Mesh',
  fields: {},
  planes: (layer) => layer.cutPlanes,
  create: ({ summary }) => labelLayer(summary.d),
  describe: (layer, _, summary) => `${dimensionTitle(summary, layer.d ?? summary.d)} ${layer.labels}`.trimEnd(),
  jobs(layer, scene) {
    const job = cellsJob(layer, scene, null, false);
    const unlabelled = unlabelledJobs(layer, scene, job.planes);
    if (!layer.bounds) return [{ job, look: layer }, ...unlabelled];
    const look = plainLook(layer.boundsColour, {
      lineWidth: layer.lineWidth,
      lineStyle: layer.lineStyle,
      legend: layer.legend,
    });
    return [
      { job, look: { ...layer, lineWidth: null } },
      { job: { kind: 'outlines', ...chosenBy(layer, scene), planes: job.planes }, look },
      ...unlabelled,
    ];
  },
};
