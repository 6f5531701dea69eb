import type { ReactElement } from 'react';
import { lineAcross } from '../../../scene/layers/line.ts';
import type { LayerOf } from '../../../scene/schema.ts';
import { CheckRow } from '../../controls/Choice.tsx';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { useSummary } from '../../studio/hooks.ts';
import type { PanelProps } from './panelProps.ts';
import { ColourByRows } from './rows/ColourByRows.tsx';
import { VectorFieldRow } from './rows/FieldRow.tsx';
import { DensityRow, OverSurfaceRows } from './rows/FlowRows.tsx';
import { LineRows } from './rows/LineRows.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { PlaneSection } from './rows/PlaneSection.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { StyleSection } from './rows/StyleRows.tsx';

export function StreamlinesPanel({ layer, set }: PanelProps<LayerOf<'streamlines'>>): ReactElement {
  const { bounds, dim } = useSummary();
  return (
    <>
      <div className="form">
        <VectorFieldRow layer={layer} />
        <PlaceRows layer={layer} />
        {layer.density !== null && !layer.line ? (
          <DensityRow density={layer.density} set={set} />
        ) : (
          <NumberRow label="Lines" value={layer.count} isWhole min={1} max={500} onChange={(count) => set({ count })} />
        )}
        {!layer.line && (
          <CheckRow
            label="Evenly spaced"
            value={layer.density !== null}
            onChange={(isOn) => set({ density: isOn ? 1 : null })}
          />
        )}
        <CheckRow
          label="Seed along a line"
          value={layer.line !== null}
          onChange={(isOn) => set({ line: isOn ? lineAcross(bounds, dim) : null })}
        />
        {layer.line && <LineRows line={layer.line} onChange={(line) => set({ line })} />}
        <CheckRow label="Arrowheads" value={layer.arrowheads} onChange={(arrowheads) => set({ arrowheads })} />
        <ColourByRows layer={layer} d={1} />
        <OverSurfaceRows layer={layer} set={set} />
      </div>
      <PlaneSection id={layer.plane} />
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={1} />
    </>
  );
}
