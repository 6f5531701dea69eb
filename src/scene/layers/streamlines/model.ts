import { mainView } from '../../lookup.ts';
import { equationOf } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { flowPlacement, ownPlane, riddenField } from '../placement.ts';
import { withRims } from '../rims.ts';
import { placeSuffix } from '../wording.ts';

export const streamlinesModel: LayerModel<LayerOf<'streamlines'>> = {
  title: 'Streamlines',
  fields: { vector: 'needed', field: 'optional' },
  planes: ownPlane,
  unavailable: ({ d, dim }) => (d === dim && d >= 2 ? null : 'needs a 2D or volume mesh'),
  create(creation) {
    const vector = creation.someVector();
    return { kind: 'streamlines', vector, ...flowPlacement(creation, vector) };
  },
  describe: (layer, scene, summary) => `Streamlines of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
    const { vector, field, count, line, density } = layer;
    const place = {
      ...chosenBy(layer, scene),
      d: null,
      plane: equationOf(scene, layer.plane),
      height: riddenField(layer, scene),
      stretch: mainView(scene).stretch,
    };
    const job = { kind: 'streamlines', ...place, vector, field, count, line, density } as const;
    const heads = { job: { ...job, headsOnly: true }, look: { ...layer, arrows: true, lineStyle: 'solid' as const } };
    const lines = { job: { ...job, headsOnly: false }, look: layer };
    return withRims(layer.arrowheads ? [lines, heads] : [lines], layer.rim);
  },
  isInside: (_, summary) => summary.d === 3,
};
