import type { ReactElement } from 'react';
import { measureText } from '../../../scene/readingText.ts';
import { reportOf } from '../../../scene/results.ts';
import type { LayerOf } from '../../../scene/schema.ts';
import { SliderRow } from '../../controls/NumberInput.tsx';
import { Row } from '../../controls/Row.tsx';
import { useResult, useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { ColourByRows } from './rows/ColourByRows.tsx';
import { FieldRow } from './rows/FieldRow.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { StyleSection } from './rows/StyleRows.tsx';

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
