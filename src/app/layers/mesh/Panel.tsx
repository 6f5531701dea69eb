import type { ReactElement } from 'react';
import { CheckRow } from '../../controls/Choice.tsx';
import { useSummary } from '../../engine/results.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { CutPlaneSections, CutRows } from '../form/CutSections.tsx';
import { PlaceRows } from '../form/PlaceRows.tsx';
import { PaintRow, PaintRows, StyleSection } from '../form/StyleRows.tsx';
import type { PanelProps } from '../kind.ts';

export function MeshPanel({ layer, set }: PanelProps<LayerOf<'mesh'>>): ReactElement {
  const summary = useSummary();
  const d = layer.d ?? summary.d;
  return (
    <>
      <div className="form">
        <PlaceRows layer={layer} />
        <PaintRows layer={layer} d={d} />
        {(d === 2 || layer.bounds) && (
          <CheckRow label="Outline each label" value={layer.bounds} onChange={(bounds) => set({ bounds })} />
        )}
        {layer.bounds && <PaintRow layer={layer} part="boundsColour" hasFaces={false} />}
        <CutRows layer={layer} />
      </div>
      <CutPlaneSections layer={layer} />
      <StyleSection layer={layer} d={d} />
    </>
  );
}
