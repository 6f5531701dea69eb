import { formatPoint } from '../../../text/numbers.ts';
import { reportOf } from '../../results.ts';
import type { LayerOf } from '../../schema.ts';
import { plainLook } from '../looks.ts';
import type { LayerModel } from '../model.ts';

export const profileModel: LayerModel<LayerOf<'profile'>> = {
  title: 'Plot over a line',
  fields: { field: 'needed' },
  dataFormats: ['csv'],
  create: (creation) => ({ kind: 'profile', field: creation.someScalar() }),
  describe: ({ field, moreFields }) => `Plot of ${[field, ...moreFields].join(', ')} over a line`,
  jobs({ field, moreFields, line, projectAlong }, scene) {
    // Under a raised surface the line must be seen to lie on the floor.
    const onTop = !scene.layers.some((layer) => layer.visible && layer.kind === 'scalar' && layer.raised);
    return [
      {
        job: { kind: 'profile', field, moreFields, line, projectAlong },
        look: plainLook('ink', { onTop, isGuide: true }),
      },
    ];
  },
  marks({ logValues, logDistance }, { result, summary: { bounds, dim } }) {
    const report = reportOf(result, 'profile');
    if (!report) return {};
    // The line is the one that was computed, which lags behind the layer's during a drag.
    const span = Math.min(2 * bounds.radius, 10 * report.length || Infinity);
    const [from, to] = report.line.map((end) => formatPoint(end.slice(0, dim), span, 3));
    const how = report.projected ? `, projected along ${report.projected.along}` : '';
    return { chart: { ...report, xLabel: `distance from ${from} to ${to}${how}`, logValues, logDistance } };
  },
};
