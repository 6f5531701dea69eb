import type { ReactElement } from 'react';
import { CheckRow } from '../../controls/Choice.tsx';
import { NumberRow } from '../../controls/NumberInput.tsx';
import { useSummary } from '../../engine/results.ts';
import { FLAT_VIEW, OBLIQUE_VIEW } from '../../scene/cameraActions.ts';
import type { LayerOf } from '../../scene/schema.ts';
import { edit, getScene, moveCamera, useScene } from '../../scene/store.ts';
import { formatNumber } from '../../text/numbers.ts';

type Raisable = LayerOf<'scalar' | 'isolines'>;

function setRaised(layer: Raisable, raised: boolean, dim: number): void {
  edit((scene) => {
    for (const each of scene.layers) {
      // A surface takes its isolines along, or it would leave them on the floor.
      const follows = layer.kind === 'scalar' && each.kind === 'isolines' && each.field === layer.field;
      if (each.id === layer.id || follows) Object.assign(each, { raised });
      // The mesh's outline would stay on the floor and cut through the surface.
      if (dim === 2 && layer.kind === 'scalar' && each.kind === 'mesh' && each.fades && each.d === 1)
        each.visible = !raised;
    }
    if (raised) scene.axes = true;
    const own = scene.layers.find((each) => each.id === layer.id);
    const hasRaisedSurface = scene.layers.some((each) => each.kind === 'scalar' && each.raised);
    // White lines that leave their surface would vanish on the paper.
    if (raised && !hasRaisedSurface && own?.kind === 'isolines' && own.colour === '#ffffff') own.colour = 'field';
  });
  const { layers, camera } = getScene();
  if (dim === 2 && raised && camera.elevation === 90) moveCamera(OBLIQUE_VIEW);
  if (!layers.some((each) => 'raised' in each && each.raised)) moveCamera(FLAT_VIEW);
}

export function RaisedRows({ layer }: { layer: Raisable }): ReactElement | null {
  const { dim, lift } = useSummary();
  const heightScale = useScene((scene) => scene.heightScale);
  const setScale = (scale: number | null): void => edit((scene) => Object.assign(scene, { heightScale: scale }));
  if (dim > 2) return null;
  return (
    <>
      <CheckRow
        label={dim === 1 ? 'As a graph' : 'Raised to z = value'}
        value={layer.raised}
        onChange={(raised) => setRaised(layer, raised, dim)}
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
