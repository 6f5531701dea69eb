import type { ReactElement } from 'react';
import { MOST_DETAIL } from '../../../mesh/subdivide/limits.ts';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { Hint, Section } from '../../controls/Row.tsx';
import { useSummary } from '../../engine/results.ts';
import { edit, useScene } from '../../scene/store.ts';

function setDetail(detail: number | null): void {
  edit((scene) => Object.assign(scene, { detail }));
}

/** How finely curved elements are drawn. Linear simplices are drawn exactly, and have no such section. */
export function DetailSection(): ReactElement | null {
  const { order, detail: drawn } = useSummary();
  const detail = useScene((scene) => scene.detail);
  if (order === 0) return null;
  return (
    <Section title={`Elements of order ${order}`} open={order > 1 || detail !== null}>
      <NumberRow
        label="Detail"
        value={detail}
        isWhole
        min={1}
        max={MOST_DETAIL}
        placeholder={`automatic: ${drawn}`}
        onChange={setDetail}
        onClear={() => setDetail(null)}
      />
      <Hint>
        Each edge is drawn in {drawn} {drawn === 1 ? 'part' : 'parts'}
        {detail !== null && drawn < detail && ', the most that a mesh of this size allows'}. Probes and integrals use
        the true elements, whatever the detail.
      </Hint>
    </Section>
  );
}
