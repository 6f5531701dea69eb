import type { Report } from '../../../workers/jobs/table.ts';
import type { JobResult } from '../../../workers/requests.ts';
import { reportOf } from '../../results.ts';
import type { LayerOf } from '../../schema.ts';

type ProbeAnswer = Extract<Report, { kind: 'probes' }>['probes'][number];

/**
 * What the worker has found at each of the layer's points, or undefined where it has not looked. Answers are matched by
 * place: until the next ones come, a position in the list may be another point's.
 */
export function answersOf({ points }: LayerOf<'probes'>, result: JobResult | undefined): (ProbeAnswer | undefined)[] {
  const found = reportOf(result, 'probes')?.probes ?? [];
  return points.map(({ at }, index) => (String(found[index]?.at) === String(at) ? found[index] : undefined));
}
