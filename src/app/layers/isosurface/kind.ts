import { Blend } from 'lucide-react';
import { someScalar } from '../../scene/fieldEdits.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { formatNumber } from '../../text/numbers.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy } from '../looks.ts';
import { needsVolume } from '../wording.ts';
import { IsosurfacePanel } from './Panel.tsx';

export const isosurface: LayerKind<LayerOf<'isosurface'>> = {
  title: 'Isosurface',
  icon: Blend,
  Panel: IsosurfacePanel,
  unavailable: needsVolume,
  create(creation) {
    const of = someScalar(creation);
    return { kind: 'isosurface', of, field: of, value: null };
  },
  describe: ({ of, value }) => `Isosurface of ${of}${value === null ? '' : ` = ${formatNumber(value, 4)}`}`,
  parts: (layer, scene) => [
    {
      job: { kind: 'isosurface', ...chosenBy(layer, scene), of: layer.of, value: layer.value, field: layer.field },
      look: layer,
    },
  ],
  isInside: () => true,
};
