import { formatNumber } from '../../../text/numbers.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy } from '../looks.ts';
import type { LayerModel } from '../model.ts';
import { needsVolume } from '../wording.ts';

export const isosurfaceModel: LayerModel<LayerOf<'isosurface'>> = {
  title: 'Isosurface',
  fields: { of: 'needed', field: 'optional' },
  dataFormats: ['vtu', 'msh'],
  unavailable: needsVolume,
  create(creation) {
    const of = creation.someScalar();
    return { kind: 'isosurface', of, field: of, value: null };
  },
  describe: ({ of, value }) => `Isosurface of ${of}${value === null ? '' : ` = ${formatNumber(value, 4)}`}`,
  jobs: (layer, scene) => [
    {
      job: { kind: 'isosurface', ...chosenBy(layer, scene), of: layer.of, value: layer.value, field: layer.field },
      look: layer,
    },
  ],
  isInside: () => true,
};
