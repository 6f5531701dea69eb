import type { ReactElement } from 'react';
import { SliderRow } from '../../controls/NumberInput.tsx';
import { Row } from '../../controls/Row.tsx';
import { reportOf, useResult, useSummary } from '../../engine/results.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { ColourByRows } from '../form/ColourByRows.tsx';
import { FieldRow } from '../form/FieldRow.tsx';
import { PlaceRows } from '../form/PlaceRows.tsx';
import { ScaleSection } from '../form/ScaleSection.tsx';
import { StyleSection } from '../form/StyleRows.tsx';
import type { PanelProps } from '../kind.ts';
import { measureText } from '../probes/text.ts';

export function IsosurfacePanel({ layer, set }: PanelProps<LayerOf<'isosurface'>>): ReactElement {
  const summary = useSummary();
  const report = reportOf(useResult(layer), 'isosurface');
  return (
    <>
      <div className="form">
        <FieldRow
          value={layer.of}
          onChange={(of) => set({ of, value: null, field: layer.field === layer.of ? of : layer.field })}
        />
        {report && report.min <= report.max && (
          <>
            <SliderRow
              label="Value"
              value={layer.value ?? report.value}
              min={report.min}
              max={report.max}
              isOpenEnded
              onChange={(value, gesture) => set({ value }, gesture)}
            />
            <Row label="Area">
              <output aria-label="Area">{measureText(report.area, summary)}</output>
            </Row>
          </>
        )}
        <PlaceRows layer={layer} />
        <ColourByRows layer={layer} d={2} />
      </div>
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={2} />
    </>
  );
}
