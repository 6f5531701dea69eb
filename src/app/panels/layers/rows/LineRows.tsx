import type { ReactElement } from 'react';
import type { Line } from '../../../../scene/values.ts';
import { VectorRow } from '../../../controls/NumberInput.tsx';
import { useSummary } from '../../../studio/hooks.ts';

export function LineRows({ line, onChange }: { line: Line; onChange(line: Line): void }): ReactElement[] {
  const { bounds, dim } = useSummary();
  return ['A', 'B'].map((name, end) => (
    <VectorRow
      key={name}
      label={`End ${name}`}
      value={line[end]}
      span={2 * bounds.radius}
      dim={dim}
      onChange={(to) => onChange(line.with(end, to) as Line)}
    />
  ));
}
