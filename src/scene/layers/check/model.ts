import { HIGHLIGHT_COLOUR } from '../../groupColours.ts';
import type { LayerOf } from '../../schema.ts';
import { chosenBy, plainLook } from '../looks.ts';
import type { LayerModel } from '../model.ts';

export const checkModel: LayerModel<LayerOf<'check'>> = {
  title: 'Mesh check',
  fields: { field: 'needed' },
  create: () => ({ kind: 'check' }),
  describe: () => 'Mesh check',
  jobs: ({ field, brush, finding }, scene) => [
    {
      job: { kind: 'brushed', ...chosenBy({ labels: '' }, scene), field, brush },
      look: plainLook('flat', { edges: 'ink', edgeOpacity: 0.4 }),
    },
    {
      job: { kind: 'defects', finding },
      look: plainLook(HIGHLIGHT_COLOUR, {
        onTop: true,
        opacity: 0.85,
        edges: 'ink',
        edgeOpacity: 0.5,
        markerSize: 12,
        isGuide: true,
      }),
    },
  ],
  isInside: () => true,
};
