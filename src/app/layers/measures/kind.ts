import { Sigma } from 'lucide-react';
import { measureName } from '../../../mesh/model/names.ts';
import { reportOf } from '../../engine/results.ts';
import { someScalar } from '../../scene/fieldEdits.ts';
import { equationOf } from '../../scene/planes.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { formatNumber } from '../../text/numbers.ts';
import type { LayerKind } from '../kind.ts';
import { chosenBy, plainLook } from '../looks.ts';
import { currentPlane } from '../placement.ts';
import { positionText, scalarText } from '../probes/text.ts';
import { placeSuffix } from '../wording.ts';
import { MeasuresPanel } from './Panel.tsx';

export const measures: LayerKind<LayerOf<'measures'>> = {
  title: 'Integrals and extremes',
  icon: Sigma,
  Panel: MeasuresPanel,
  create: (creation) => ({ kind: 'measures', field: someScalar(creation), plane: currentPlane(creation) }),
  describe: (layer, scene, summary) => `Integrals of ${layer.field}${placeSuffix(layer, scene, summary)}`,
  parts: (layer, scene) => [
    {
      job: {
        kind: 'measures',
        ...chosenBy(layer, scene),
        d: layer.d,
        plane: equationOf(scene, layer.plane),
        field: layer.field,
      },
      look: plainLook('none'),
    },
  ],
  marks(layer, result, summary) {
    const report = reportOf(result, 'measures');
    if (!report || !result.field) return {};
    const { field } = result;
    const { total } = report;
    const size = `${measureName(report.d)} ${formatNumber(total.measure)}`;
    return {
      caption: [
        `${field.title}${layer.plane ? ' on the slice' : layer.labels && ` on ${layer.labels}`}: ` +
          (total.mean === null
            ? `no data, ${size}`
            : `integral ${formatNumber(total.integral)}, mean ${scalarText(field, total.mean)}, ${size}`),
      ],
      notes: (['min', 'max'] as const).flatMap((end) => {
        const extreme = total[end];
        if (!extreme) return [];
        return {
          at: extreme.position,
          lines: [
            `${end} ${field.title} = ${scalarText(field, extreme.value)}`,
            `at ${positionText(extreme.position, summary)}`,
          ],
        };
      }),
    };
  },
};
