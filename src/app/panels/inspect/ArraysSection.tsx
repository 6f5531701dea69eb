import { type ReactElement, useEffect, useState } from 'react';
import { formatNumber, formatWithin } from '../../../text/numbers.ts';
import type { ArrayPage } from '../../../workers/arrays.ts';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { Hint, Section } from '../../controls/Row.tsx';
import { useStudio, useSummary } from '../../studio/hooks.ts';

function Table({
  caption,
  head,
  rows,
  first,
}: {
  caption: string;
  head: string[];
  rows: (number | string)[][];
  first: number;
}): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <table className="numbers" aria-label={caption}>
      <thead>
        <tr>
          {['#', ...head].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, offset) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows are known by their number
          <tr key={offset}>
            <th>{first + offset}</th>
            {head.map((name, column) => (
              <td key={name}>{row[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Arrays({ groupKey }: { groupKey: string | null }): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const [first, setFirst] = useState(0);
  const [page, setPage] = useState<ArrayPage | null>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new summary means other arrays
  useEffect(() => {
    studio.scheduler.ask((api, setup) => api.arrays(setup, groupKey, first)).then(setPage, studio.messages.showError);
  }, [studio, summary, groupKey, first]);
  if (!page) return <Hint>Reading…</Hint>;
  const coordinates = (q: readonly number[]): string =>
    q.map((x) => formatWithin(x, 2 * summary.bounds.radius, 3)).join(', ');
  return (
    <>
      <NumberRow
        label="From row"
        hint="Rows and indices count from 0"
        value={first}
        isWhole
        min={0}
        max={page.rows - 1}
        onChange={setFirst}
      />
      <Table
        caption="Vertices"
        first={page.first}
        head={['q', 'toGlobal', 'toParent']}
        rows={page.vertices.map((v) => [coordinates(v.q), v.toGlobal, v.toParent])}
      />
      <Table
        caption="Simplices"
        first={page.first}
        head={['me', 'vols']}
        rows={page.simplices.map((s) => [s.me.join(', '), formatNumber(s.vol, 4)])}
      />
    </>
  );
}

/** A few rows at a time of the toolbox's local view of a group, or of the whole mesh. */
export function ArraysSection({ groupKey }: { groupKey: string | null }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <Section title="Arrays: q, me, vols" onToggle={setOpen}>
      {isOpen && <Arrays groupKey={groupKey} />}
    </Section>
  );
}
