import { equationOf } from '../../planes.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { flowPlacement, ownPlane } from '../placement.ts';
import { placeSuffix } from '../wording.ts';

export const streamlinesModel: LayerModel<LayerOf<'streamlines'>> = {
  title: 'Streamlines',
  fields: { vector: 'needed', field: 'optional' },
  planes: ownPlane,
  unavailable: ({ d, dim }) => (d === dim && d >= 2 ? null : 'needs a 2D or volume mesh'),
  create(creation) {
    const vector = creation.someVector();
    return { kind: 'streamlines', vector, ...flowPlacement(creation, vector), lineWidth: 1.5 };
  },
  describe: (layer, scene, summary) => `Streamlines of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  jobs(layer, scene) {
    const { vector, field, count, line } = layer;
    const plane = equationOf(scene, layer.plane);
    const job = { kind: 'streamlines', ...chosenBy(layer, scene), d: null, plane, vector, field, count, line } as const;
    const heads = { job: { ...job, headsOnly: true }, look: { ...layer, arrows: true, lineStyle: 'solid' as const } };
    return [{ job: { ...job, headsOnly: false }, look: layer }, ...(layer.arrowheads ? [heads] : [])];
  },
  isInside: (_, summary) => summary.d === 3,
};
