import { ChartLine } from 'lucide-react';
import { reportOf } from '../../engine/results.ts';
import { someScalar } from '../../scene/fieldEdits.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { formatPoint } from '../../text/numbers.ts';
import { lineAcross } from '../form/LineRows.tsx';
import type { LayerKind } from '../kind.ts';
import { plainLook } from '../looks.ts';
import { ProfilePanel } from './Panel.tsx';

export const profile: LayerKind<LayerOf<'profile'>> = {
  title: 'Plot over a line',
  icon: ChartLine,
  Panel: ProfilePanel,
  create: (creation) => ({
    kind: 'profile',
    field: someScalar(creation),
    line: lineAcross(creation.summary.bounds, creation.summary.dim),
  }),
  describe: (layer) => `Plot of ${layer.field} over a line`,
  parts({ field, line }, scene) {
    // Under a raised surface the line must be seen to lie on the floor.
    const onTop = !scene.layers.some((layer) => layer.visible && layer.kind === 'scalar' && layer.raised);
    return [{ job: { kind: 'profile', field, line }, look: plainLook('ink', { onTop, isGuide: true }) }];
  },
  marks({ line }, result, { bounds, dim }) {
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
