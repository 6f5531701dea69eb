import { groupsText, positionText, valueText } from '../../readingText.ts';
import { reportOf } from '../../results.ts';
import type { LayerOf } from '../../schema.ts';
import { plainLook } from '../looks.ts';
import type { LayerModel } from '../model.ts';

/** The panel lists the rest. */
const FIELDS_IN_A_NOTE = 4;

export const probesModel: LayerModel<LayerOf<'probes'>> = {
  title: 'Probes',
  fields: {},
  create: () => ({ kind: 'probes' }),
  describe: () => 'Probes',
  jobs: ({ points }) => [{ job: { kind: 'probes', points }, look: plainLook('none') }],
  marks(layer, { result, summary, shownField: shown }) {
    const found = reportOf(result, 'probes')?.probes ?? [];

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
          pin: index,
        };
      }),
    };
  },
  unpin: (layer, index) => void layer.points.splice(index, 1),
};
