import type { ReactElement } from 'react';
import type { LayerOf } from '../../../scene/schema.ts';
import { Hint } from '../../controls/Row.tsx';
import type { PanelProps } from './panelProps.ts';
import { FieldRow } from './rows/FieldRow.tsx';
import { LineRows } from './rows/LineRows.tsx';
import { SaveCsvRow } from './rows/SaveCsvRow.tsx';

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
