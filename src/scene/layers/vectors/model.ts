import { mainView } from '../../lookup.ts';
import { equationOf } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { flowPlacement, ownPlane, riddenField } from '../placement.ts';
import { withRims } from '../rims.ts';
import { placeSuffix } from '../wording.ts';

/** The toolbox's `plotVectorField`. */
export const vectorsModel: LayerModel<LayerOf<'vectors'>> = {
  title: 'Arrows',
  fields: { vector: 'needed', field: 'optional' },
  planes: ownPlane,
  create(creation) {
    const vector = creation.someVector();
    return { kind: 'vectors', vector, ...flowPlacement(creation, vector), lengths: 'capped' };
  },
  describe: (layer, scene, summary) => `Arrows of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
    const { vector, field, d, frequency, scale, density, lengths } = layer;
    const place = {
      ...chosenBy(layer, scene),
      d,
      plane: equationOf(scene, layer.plane),
      height: riddenField(layer, scene),
      stretch: mainView(scene).stretch,
    };
    const job = { kind: 'arrows', ...place, vector, field, frequency, scale, density, lengths } as const;
    return withRims([{ job, look: { ...layer, arrows: true } }], layer.rim);
  },
  isInside: (layer, summary) => layer.plane !== null || (layer.d ?? summary.d) === 3,
};
