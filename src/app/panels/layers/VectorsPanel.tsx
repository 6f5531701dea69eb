import type { ReactElement } from 'react';
import type { LayerOf } from '../../../scene/schema.ts';
import { SelectRow } from '../../controls/Choice.tsx';
import { NumberRow } from '../../controls/NumberInput.tsx';
import type { PanelProps } from './panelProps.ts';
import { ColourByRows } from './rows/ColourByRows.tsx';
import { VectorFieldRow } from './rows/FieldRow.tsx';
import { DensityRow, OverSurfaceRows } from './rows/FlowRows.tsx';
import { PlaceRows } from './rows/PlaceRows.tsx';
import { PlaneSection } from './rows/PlaneSection.tsx';
import { ScaleSection } from './rows/ScaleSection.tsx';
import { StyleSection } from './rows/StyleRows.tsx';

/** About as many arrows as a layer has when it names no density. */
const DENSITY_OF_VERTICES = 2;

export function VectorsPanel({ layer, set }: PanelProps<LayerOf<'vectors'>>): ReactElement {
  return (
    <>
      <div className="form">
        <VectorFieldRow layer={layer} />
        <PlaceRows layer={layer} />
        {layer.frequency === null && <DensityRow density={layer.density ?? DENSITY_OF_VERTICES} set={set} />}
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
        <SelectRow
          label="Lengths"
          value={layer.lengths}
          options={[
            ['proportional', 'All to scale'],
            ['capped', 'To scale, peaks cut'],
            ['equal', 'Equal: direction only'],
          ]}
          onChange={(lengths) => set({ lengths })}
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
        <OverSurfaceRows layer={layer} set={set} />
      </div>
      <PlaneSection id={layer.plane} />
      <ScaleSection layer={layer} />
      <StyleSection layer={layer} d={1} />
    </>
  );
}
