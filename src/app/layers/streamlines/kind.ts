import { Wind } from 'lucide-react';
import { someVector } from '../../scene/fieldEdits.ts';
import { equationOf } from '../../scene/planes.ts';
import type { LayerOf } from '../../scene/schema.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy } from '../looks.ts';
import { flowPlacement } from '../placement.ts';
import { placeSuffix } from '../wording.ts';
import { StreamlinesPanel } from './Panel.tsx';

export const streamlines: LayerKind<LayerOf<'streamlines'>> = {
  title: 'Streamlines',
  icon: Wind,
  Panel: StreamlinesPanel,
  unavailable: ({ d, dim }) => (d === dim && d >= 2 ? null : 'needs a 2D or volume mesh'),
  create(creation) {
    const vector = someVector(creation);
    return { kind: 'streamlines', vector, ...flowPlacement(creation, vector), lineWidth: 1.5 };
  },
  describe: (layer, scene, summary) => `Streamlines of ${layer.vector}${placeSuffix(layer, scene, summary)}`,
  parts(layer, scene) {
    const { vector, field, count, line } = layer;
    const plane = equationOf(scene, layer.plane);
    const job = { kind: 'streamlines', ...chosenBy(layer, scene), d: null, plane, vector, field, count, line } as const;
    const heads = { job: { ...job, headsOnly: true }, look: { ...layer, arrows: true, lineStyle: 'solid' as const } };
    return [{ job: { ...job, headsOnly: false }, look: layer }, ...(layer.arrowheads ? [heads] : [])];
  },
  isInside: (_, summary) => summary.d === 3,
};
