import { coverLabels } from '../../labelLayers.ts';
import type { LayerOf } from '../../schema.ts';
import { cellsJob } from '../cellsJob.ts';
import type { LayerModel } from '../model.ts';
import { placeSuffix } from '../wording.ts';

/** The toolbox's `plot`. */
export const scalarModel: LayerModel<LayerOf<'scalar'>> = {
  title: 'Scalar field',
  fields: { field: 'needed' },
  planes: (layer) => layer.cutPlanes,
  create(creation) {
    if (!creation.scene.layers.some((layer) => layer.kind === 'scalar')) coverLabels(creation.scene, creation.summary);
    return { kind: 'scalar', field: creation.someScalar(), fades: true, raised: creation.summary.dim === 1 };
  },
  describe: (layer, scene, summary) => `Field ${layer.field}${placeSuffix(layer, scene, summary)}`,
  jobs: (layer, scene) => [{ job: cellsJob(layer, scene, layer.field, layer.raised), look: layer }],
};
