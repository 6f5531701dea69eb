import { Stethoscope } from 'lucide-react';
import { HIGHLIGHT_COLOUR } from '../../figure/palette.ts';
import type { LayerOf } from '../../scene/schema.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy, plainLook } from '../looks.ts';
import { CheckPanel } from './Panel.tsx';

export const check: LayerKind<LayerOf<'check'>> = {
  title: 'Mesh check',
  icon: Stethoscope,
  Panel: CheckPanel,
  create: () => ({ kind: 'check' }),
  describe: () => 'Mesh check',
  parts: ({ field, brush, finding }, scene) => [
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
