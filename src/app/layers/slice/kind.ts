import { SquareSplitHorizontal } from 'lucide-react';
import { shownField } from '../../scene/fieldEdits.ts';
import { equationOf, pushPlane } from '../../scene/planes.ts';
import type { LayerOf } from '../../scene/schema.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy } from '../looks.ts';
import { needsVolume, placeSuffix } from '../wording.ts';
import { SlicePanel, sliceStyle } from './Panel.tsx';

/** The toolbox's `slice`, and without a field its `slicemesh`. */
export const slice: LayerKind<LayerOf<'slice'>> = {
  title: 'Slice',
  icon: SquareSplitHorizontal,
  Panel: SlicePanel,
  unavailable: needsVolume,
  create: ({ scene, summary, current }) => ({
    kind: 'slice',
    plane: pushPlane(scene, summary.bounds).id,
    ...sliceStyle(shownField(scene, current)),
  }),
  describe: (layer, scene, summary) =>
    `Slice${layer.field ? ` of ${layer.field}` : ''}${placeSuffix(layer, scene, summary)}`,
  parts(layer, scene) {
    const plane = equationOf(scene, layer.plane);
    const look = { ...layer, unlit: layer.field !== null };
    return plane
      ? [
          {
            job: { kind: 'slice', ...chosenBy(layer, scene), plane, field: layer.field, flat: layer.colour === 'flat' },
            look,
          },
        ]
      : [];
  },
  isInside: () => true,
};
