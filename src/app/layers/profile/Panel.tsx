import type { ReactElement } from 'react';
import { Hint } from '../../controls/Row.tsx';
import { SaveCsvRow } from '../../export/SaveCsv.tsx';
import type { LayerOf } from '../../scene/schema.ts';
import { FieldRow } from '../form/FieldRow.tsx';
import { LineRows } from '../form/LineRows.tsx';
import type { PanelProps } from '../kind.ts';

export function ProfilePanel({ layer, set }: PanelProps<LayerOf<'profile'>>): ReactElement {
  return (
    <div className="form">
      <FieldRow value={layer.field} onChange={(field) => set({ field })} />
      <LineRows line={layer.line} onChange={(line) => set({ line })} />
      <Hint>Drag the ends A and B in the picture, or type them.</Hint>
      <SaveCsvRow layer={layer} />
    </div>
  );
}
