import type { ReactElement } from 'react';
import { sliceStyle } from '../../../scene/layers/slice/model.ts';
import type { LayerOf } from '../../../scene/schema.ts';
import { useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { OptionalFieldRow } from './rows/FieldRow.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { PlaneSection } from './rows/PlaneSection.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { PaintRows, StyleSection } from './rows/StyleRows.tsx';

export function SlicePanel({ layer, set }: PanelProps<LayerOf<'slice'>>): ReactElement {
  const summary = useSummary();
  return (
    <>
      <div className="form">
        <OptionalFieldRow
          value={layer.field}
          onChange={(field) => set(field && layer.field ? { field } : sliceStyle(field, summary))}
        />
        <PlaceRows layer={layer} />
        <PaintRows layer={layer} d={2} />
      </div>
      <PlaneSection id={layer.plane} />
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={2} />
    </>
  );
}
