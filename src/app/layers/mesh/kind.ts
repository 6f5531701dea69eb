import { Pyramid } from 'lucide-react';
import type { LayerOf } from '../../scene/schema.ts';
import { cellsJob } from '../cellsJob.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy, plainLook } from '../looks.ts';
import { dimensionTitle } from '../wording.ts';
import { labelLayer } from './labelLayer.ts';
import { MeshPanel } from './Panel.tsx';

/** The toolbox's `plotmesh`. */
export const mesh: LayerKind<LayerOf<'mesh'>> = {
  title: 'Mesh',
  icon: Pyramid,
  Panel: MeshPanel,
  create: ({ summary }) => labelLayer(summary.d),
  describe: (layer, _, summary) => `${dimensionTitle(summary, layer.d ?? summary.d)} ${layer.labels}`.trimEnd(),
  parts(layer, scene) {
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
