import type { ReactElement } from 'react';
import { useSummary } from '../../engine/results.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { CutPlaneSections, CutRows } from '../form/CutSections.tsx';
import { FieldRow } from '../form/FieldRow.tsx';
import { PlaceRows } from '../form/PlaceRows.tsx';
import { RaisedRows } from '../form/RaisedRow.tsx';
import { ScaleSection } from '../form/ScaleSection.tsx';
import { PaintRows, StyleSection } from '../form/StyleRows.tsx';
import type { PanelProps } from '../kind.ts';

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
