import { PaintBucket } from 'lucide-react';
import { coverLabels, someScalar } from '../../scene/fieldEdits.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { cellsJob } from '../cellsJob.ts';
import type { LayerKind } from '../kind.ts';
import { placeSuffix } from '../wording.ts';
import { ScalarPanel } from './Panel.tsx';

/** The toolbox's `plot`. */
export const scalar: LayerKind<LayerOf<'scalar'>> = {
  title: 'Scalar field',
  icon: PaintBucket,
  Panel: ScalarPanel,
  create(creation) {
    if (!creation.scene.layers.some((layer) => layer.kind === 'scalar')) coverLabels(creation.scene, creation.summary);
    return { kind: 'scalar', field: someScalar(creation), fades: true, raised: creation.summary.dim === 1 };
  },
  describe: (layer, scene, summary) => `Field ${layer.field}${placeSuffix(layer, scene, summary)}`,
  parts: (layer, scene) => [{ job: cellsJob(layer, scene, layer.field, layer.raised), look: layer }],
};
