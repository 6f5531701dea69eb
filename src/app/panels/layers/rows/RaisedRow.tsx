import type { ReactElement } from 'react';
import type { RaisableLayer } from '../../../../scene/edits/placing.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { CheckRow } from '../../../controls/Choice.tsx';
import { NumberRow } from '../../../controls/NumberInput.tsx';
import { updateMesh } from '../../../studio/actions/edit.ts';
import { raiseLayer } from '../../../studio/actions/layers.ts';
import { useSceneMesh, useStudio, useSummary } from '../../../studio/hooks.ts';

export function RaisedRows({ layer }: { layer: RaisableLayer }): ReactElement | null {
  const studio = useStudio();
  const { dim, lift } = useSummary();
  const heightScale = useSceneMesh((mesh) => mesh.heightScale);
  const setScale = (scale: number | null): void => updateMesh(studio, { heightScale: scale });
  if (dim > 2) return null;
  return (
    <>
      <CheckRow
        label={dim === 1 ? 'As a graph' : 'Raised to z = value'}
        value={layer.raised}
        onChange={(raised) => raiseLayer(studio, layer, raised)}
      />
      {layer.raised && (
        <NumberRow
          label="Height ×"
          hint="The height of one unit of the field. The axis shows the field's own values."
          value={heightScale}
          min={1e-300}
          placeholder={formatNumber(lift?.scale ?? 1, 3)}
          onChange={setScale}
          onClear={() => setScale(null)}
        />
      )}
    </>
  );
}
