import type { ReactElement } from 'react';
import { MOST_DETAIL } from '../../../mesh/subdivide/limits.ts';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { Hint, Section } from '../../controls/Row.tsx';
import { updateMesh } from '../../studio/actions/edit.ts';
import { useSceneMesh, useStudio, useSummary } from '../../studio/hooks.ts';

/** How finely curved elements are drawn. Linear simplices are drawn exactly, and have no such section. */
export function DetailSection(): ReactElement | null {
  const studio = useStudio();
  const { order, detail: drawn } = useSummary();
  const detail = useSceneMesh((mesh) => mesh.detail);
  const setDetail = (to: number | null): void => updateMesh(studio, { detail: to });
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
        Each edge is drawn in {drawn} {drawn === 1 ? 'division' : 'divisions'}
        {detail !== null && drawn < detail && ', the most that a mesh of this size allows'}. Probes and integrals use
        the true elements, whatever the detail.
      </Hint>
    </Section>
  );
}
