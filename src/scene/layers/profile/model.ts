import { formatPoint } from '../../../text/numbers.ts';
import { reportOf } from '../../results.ts';
import type { LayerOf } from '../../schema.ts';
import { lineAcross } from '../line.ts';
import { plainLook } from '../looks.ts';
import type { LayerModel } from '../model.ts';

export const profileModel: LayerModel<LayerOf<'profile'>> = {
  title: 'Plot over a line',
  fields: { field: 'needed' },
  dataFormats: ['csv'],
  create: (creation) => ({
    kind: 'profile',
    field: creation.someScalar(),
    line: lineAcross(creation.summary.bounds, creation.summary.dim),
  }),
  describe: (layer) => `Plot of ${layer.field} over a line`,
  jobs({ field, line }, scene) {
    // Under a raised surface the line must be seen to lie on the floor.
    const onTop = !scene.layers.some((layer) => layer.visible && layer.kind === 'scalar' && layer.raised);
    return [{ job: { kind: 'profile', field, line }, look: plainLook('ink', { onTop, isGuide: true }) }];
  },
  marks({ line }, { result, summary: { bounds, dim } }) {
    const report = reportOf(result, 'profile');
    if (!report || !result.field) return {};
    const [from, to] = line.map((end) => formatPoint(end.slice(0, dim), 2 * bounds.radius, 3));
    return {
      chart: {
        title: result.field.title,
        xLabel: `distance from ${from} to ${to}`,
        length: report.length,
        runs: report.runs,
      },
    };
  },
};
