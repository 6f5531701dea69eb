import { Crosshair } from 'lucide-react';
import { add } from '../../../mesh/model/vec3.ts';
import { reportOf } from '../../engine/results.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { useUi } from '../../shell/uiStore.ts';
import type { LayerKind } from '../kind.ts';
import { plainLook } from '../looks.ts';
import { unpinProbe } from './actions.ts';
import { ProbesPanel } from './Panel.tsx';
import { groupsText, positionText, valueText } from './text.ts';

/** The panel lists the rest. */
const FIELDS_IN_A_NOTE = 4;

export const probes: LayerKind<LayerOf<'probes'>> = {
  title: 'Probes',
  icon: Crosshair,
  Panel: ProbesPanel,
  create() {
    useUi.setState({ isProbing: true });
    return { kind: 'probes' };
  },
  describe: () => 'Probes',
  parts: ({ points }) => [{ job: { kind: 'probes', points }, look: plainLook('none') }],
  marks(layer, result, summary) {
    const readings = reportOf(result, 'probes')?.readings ?? [];
    return {
      notes: layer.points.flatMap(({ at, offset }, index) => {
        const reading = readings[index];
        // Until the worker has answered, the reading at this place in the list may be another point's.
        if (reading === undefined || reading?.position.some((x, axis) => x !== at[axis])) return [];
        const values = reading?.fields
          .slice(0, FIELDS_IN_A_NOTE)
          .map((field) => `${field.name} = ${valueText(field.name, field.values, summary)}`);
        const place = reading ? `in ${groupsText(reading, summary)}` : 'outside the mesh';
        return {
          at: add(at, offset),
          lines: [...(values ?? []), `at ${positionText(at, summary)}`, place],
          remove: () => unpinProbe(layer, index),
        };
      }),
    };
  },
};
