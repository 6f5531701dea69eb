import { MoveUpRight } from 'lucide-react';
import { someVector } from '../../scene/fieldEdits.ts';
import { equationOf } from '../../scene/planes.ts';
import type { LayerOf } from '../../scene/schema.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy } from '../looks.ts';
import { flowPlacement } from '../placement.ts';
import { placeSuffix } from '../wording.ts';
import { VectorsPanel } from './Panel.tsx';

/** The toolbox's `plotVectorField`. */
export const vectors: LayerKind<LayerOf<'vectors'>> = {
  title: 'Arrows',
  icon: MoveUpRight,
  Panel: VectorsPanel,
  create(creation) {
    const vector = someVector(creation);
    return { kind: 'vectors', vector, ...flowPlacement(creation, vector) };
  },
  describe: (layer, scene, summary) => `Arrows of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  parts(layer, scene) {
    const { vector, field, d, frequency, scale } = layer;
    const plane = equationOf(scene, layer.plane);
    return [
      {
        job: { kind: 'arrows', ...chosenBy(layer, scene), plane, vector, field, d, frequency, scale },
        look: { ...layer, arrows: true },
      },
    ];
  },
  isInside: (layer, summary) => layer.plane !== null || (layer.d ?? summary.d) === 3,
};
