import type { ReactElement } from 'react';
import type { LayerOf } from '../../../scene/schema.ts';
import { CheckRow } from '../../controls/Choice.tsx';
import { useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { CutPlaneSections, CutRows } from './rows/CutSections.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { PaintRow, PaintRows, StyleSection } from './rows/StyleRows.tsx';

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
        {layer.bounds && <PaintRow layer={layer} setting="boundsColour" hasFaces={false} />}
        <CutRows layer={layer} />
      </div>
      <CutPlaneSections layer={layer} />
      <StyleSection layer={layer} d={d} />
    </>
  );
}
