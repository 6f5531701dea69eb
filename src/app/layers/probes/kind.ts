import { Crosshair } from 'lucide-react';
import { reportOf } from '../../engine/results.ts';
import { shownField } from '../../scene/fieldEdits.ts';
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
  marks(layer, result, summary, scene) {
    const found = reportOf(result, 'probes')?.probes ?? [];
    const shown = shownField(scene);
    return {
      notes: found.flatMap(({ at, drawnAt, reading }, index) => {
        // Until the worker has answered, this place in the list may be another point's.
        if (String(layer.points[index]?.at) !== String(at)) return [];
        const fields = reading?.fields.toSorted((a, b) => Number(b.name === shown) - Number(a.name === shown)) ?? [];
        const values = fields
          .slice(0, FIELDS_IN_A_NOTE)
          .map((field) => `${field.name} = ${valueText(field.name, field.values, summary)}`);
        const more = fields.length > values.length ? [`and ${fields.length - values.length} more`] : [];
        const place = reading ? `in ${groupsText(reading, summary)}` : 'outside the mesh';
        return {
          at: drawnAt,
          lines: [...values, ...more, `at ${positionText(at, summary)}`, place],
          remove: () => unpinProbe(layer, index),
        };
      }),
    };
  },
};
