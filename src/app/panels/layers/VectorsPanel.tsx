import type { ReactElement } from 'react';
import type { LayerOf } from '../../../scene/schema.ts';
import { NumberRow } from '../../controls/NumberInput.tsx';
import type { PanelProps } from './panelProps.ts';
import { ColourByRows } from './rows/ColourByRows.tsx';
import { VectorFieldRow } from './rows/FieldRow.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { PlaneSection } from './rows/PlaneSection.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { StyleSection } from './rows/StyleRows.tsx';

export function VectorsPanel({ layer, set }: PanelProps<LayerOf<'vectors'>>): ReactElement {
  return (
    <>
      <div className="form">
        <VectorFieldRow layer={layer} />
        <PlaceRows layer={layer} />
        <NumberRow
          label="Frequency"
          hint="An arrow at every n-th vertex"
          value={layer.frequency}
          isWhole
          min={1}
          placeholder="evenly spread"
          onChange={(frequency) => set({ frequency })}
          onClear={() => set({ frequency: null })}
        />
        <NumberRow
          label="Scale"
          hint="Multiplies the automatic length"
          value={layer.scale}
          min={0.001}
          max={1000}
          step={0.1}
          onChange={(scale) => set({ scale })}
        />
        <ColourByRows layer={layer} d={1} />
      </div>
      <PlaneSection id={layer.plane} />
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={1} />
    </>
  );
}
