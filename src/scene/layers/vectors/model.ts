import { equationOf } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { flowPlacement, ownPlane } from '../placement.ts';
import { placeSuffix } from '../wording.ts';

/** The toolbox's `plotVectorField`. */
export const vectorsModel: LayerModel<LayerOf<'vectors'>> = {
  title: 'Arrows',
  fields: { vector: 'needed', field: 'optional' },
  planes: ownPlane,
  create(creation) {
    const vector = creation.someVector();
    return { kind: 'vectors', vector, ...flowPlacement(creation, vector) };
  },
  describe: (layer, scene, summary) => `Arrows of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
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
