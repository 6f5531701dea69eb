import type { ReactElement } from 'react';
import type { LayerOf } from '../../../scene/schema.ts';
import { useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { CutPlaneSections, CutRows } from './rows/CutSections.tsx';
import { FieldRow } from './rows/FieldRow.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { RaisedRows } from './rows/RaisedRow.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { PaintRows, StyleSection } from './rows/StyleRows.tsx';

export function ScalarPanel({ layer, set }: PanelProps<LayerOf<'scalar'>>): ReactElement {
  const summary = useSummary();
  const d = layer.d ?? summary.d;
  return (
    <>
      <div className="form">
        <FieldRow value={layer.field} onChange={(field) => set({ field })} />
        <PlaceRows layer={layer} />
        <PaintRows layer={layer} d={d} />
        <RaisedRows layer={layer} />
        <CutRows layer={layer} />
      </div>
      <CutPlaneSections layer={layer} />
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={d} />
    </>
  );
}
