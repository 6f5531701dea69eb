import { labelLayer } from '../../labelLayers.ts';
import type { LayerOf } from '../../schema.ts';
import { cellsJob } from '../cellsJob.ts';
import { chosenBy, plainLook } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { dimensionTitle } from '../wording.ts';

/** The toolbox's `plotmesh`. */
export const meshModel: LayerModel<LayerOf<'mesh'>> = {
  title: 'Mesh',
  fields: {},
  planes: (layer) => layer.cutPlanes,
  create: ({ summary }) => labelLayer(summary.d),
  describe: (layer, _, summary) => `${dimensionTitle(summary, layer.d ?? summary.d)} ${layer.labels}`.trimEnd(),
  jobs(layer, scene) {
    const job = cellsJob(layer, scene, null, false);
    if (!layer.bounds) return [{ job, look: layer }];
    const look = plainLook(layer.boundsColour, {
      lineWidth: layer.lineWidth,
      lineStyle: layer.lineStyle,
      legend: layer.legend,
    });
    return [
      { job, look: { ...layer, lineWidth: null } },
      { job: { kind: 'outlines', ...chosenBy(layer, scene), planes: job.planes }, look },
    ];
  },
};
