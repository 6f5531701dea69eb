import { type ReactElement, useEffect, useState } from 'react';
import { measureName } from '../../../mesh/model/names.ts';
import type { GroupInfo } from '../../../mesh/toolbox/groupInfo.ts';
import { formatCount, formatNumber, formatWithin } from '../../../text/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { Facts, Hint } from '../../controls/Row.tsx';
import { useStudio, useSummary } from '../../studio/hooks.ts';

/** The figures take a pass over all cells, which must not hold up the picture or a drag. */
const PATIENCE_MS = 120;
const MOST_CELLS_UNASKED = 2e6;

/** The toolbox's properties of the group with a key, or of the whole mesh. */
export function GroupFacts({ groupKey }: { groupKey: string | null }): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const [answer, setAnswer] = useState<{ of: unknown; info: GroupInfo } | null>(null);
  const [isAsked, setAsked] = useState(false);
  const isWanted =
    isAsked || (summary.groups.find(({ key }) => key === groupKey)?.cells ?? summary.simplices) <= MOST_CELLS_UNASKED;
  useEffect(() => {
    if (!isWanted) return;
    const request = (): Promise<void> =>
      studio.scheduler
        .ask((api, setup) => api.groupInfo(setup, groupKey))
        .then((info) => setAnswer({ of: summary, info }), studio.messages.showError);
    const timer = setTimeout(request, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [studio, summary, groupKey, isWanted]);
  if (!isWanted) return <Button onPress={() => setAsked(true)}>Measure nq, vols, h and bbox</Button>;
  if (!answer) return <Hint>Measuring…</Hint>;

  const { dim, d, nq, nme, measure, h, bbox, minVol, maxVol } = answer.info;
  const extents = ['x', 'y', 'z'].slice(0, dim).map((axis, i): [string, string] => {
    const ends = bbox
      .slice(2 * i, 2 * i + 2)
      .map((end) => formatWithin(Math.abs(end) < 1e-13 * summary.bounds.radius ? 0 : end, 2 * summary.bounds.radius));
    return [`bbox ${axis}`, ends.join(' to ')];
  });
  const sizes: [string, string][] = [
    [`Total ${measureName(d)}`, formatNumber(measure, 8)],
    ['vols', `${formatNumber(minVol, 3)} to ${formatNumber(maxVol, 3)}`],
    [summary.elements === null ? 'h, longest edge' : 'h, longest simplex edge', formatNumber(h)],
  ];
  return (
    <div className={answer.of === summary ? undefined : 'stale'}>
      <Facts
        rows={[
          ['dim, d', `${dim}, ${d}`],
          ['nq, vertices', formatCount(nq)],
          ['nme, simplices', formatCount(nme)],
          ...(d > 0 ? sizes : []),
          ...extents,
        ]}
      />
    </div>
  );
}
