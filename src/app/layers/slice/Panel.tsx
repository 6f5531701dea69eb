import type { ReactElement } from 'react';
import type { LayerOf } from '../../scene/schema.ts';
import { OptionalFieldRow } from '../form/FieldRow.tsx';
import { PlaceRows } from '../form/PlaceRows.tsx';
import { PlaneSection } from '../form/PlaneSection.tsx';
import { ScaleSection } from '../form/ScaleSection.tsx';
import { PaintRows, StyleSection } from '../form/StyleRows.tsx';
import type { PanelProps } from '../kind.ts';

type Slice = LayerOf<'slice'>;

/** A field in colour, or else the cut cells in light grey. */
export function sliceStyle(field: string | null): Pick<Slice, 'field' | 'colour' | 'edges' | 'edgeOpacity'> {
  return { field, colour: field ? 'field' : '#e6e6e6', edges: field ? 'none' : 'ink', edgeOpacity: 0.55 };
}

export function SlicePanel({ layer, set }: PanelProps<Slice>): ReactElement {
  return (
    <>
      <div className="form">
        <OptionalFieldRow
          value={layer.field}
          onChange={(field) => set(field && layer.field ? { field } : sliceStyle(field))}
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
