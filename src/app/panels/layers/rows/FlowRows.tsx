import type { ReactElement } from 'react';
import { DENSITIES, type FlowSettings } from '../../../../scene/layers/flowSchema.ts';
import { raisedSurfaceField } from '../../../../scene/layers/placement.ts';
import { CheckRow } from '../../../controls/Choice.tsx';
import { SliderRow } from '../../../controls/NumberInput.tsx';
import { useScene, useSummary } from '../../../studio/hooks.ts';

type SetFlow = (change: Partial<FlowSettings>, gesture?: string) => void;

export function DensityRow({ density, set }: { density: number; set: SetFlow }): ReactElement {
  return (
    <SliderRow
      label="Density"
      value={density}
      {...DENSITIES}
      onChange={(to, gesture) => set({ density: to }, gesture)}
    />
  );
}

/** How arrows and streamlines meet what lies under them. */
export function OverSurfaceRows({ layer, set }: { layer: FlowSettings; set: SetFlow }): ReactElement {
  const { dim } = useSummary();
  const isRaised = useScene((scene) => raisedSurfaceField(scene) !== null);
  return (
    <>
      <CheckRow label="Rim" value={layer.rim} onChange={(rim) => set({ rim })} />
      {dim === 2 && isRaised && (
        <CheckRow
          label="On the raised surface"
          value={layer.ridesSurface}
          onChange={(ridesSurface) => set({ ridesSurface })}
        />
      )}
    </>
  );
}
