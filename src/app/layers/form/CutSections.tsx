import { Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { SelectRow } from '../../controls/Choice.tsx';
import { MenuButton, type MenuSections } from '../../controls/Menu.tsx';
import { SliderRow } from '../../controls/NumberInput.tsx';
import { Row } from '../../controls/Row.tsx';
import { getSummary, useSummary } from '../../engine/results.ts';
import { editLayer } from '../../scene/layerActions.ts';
import { pushPlane } from '../../scene/planes.ts';
import type { Layer, LayerOf, Scene } from '../../scene/schema.ts';
import { getScene } from '../../scene/store.ts';
import { PlaneSection } from './PlaneSection.tsx';

type CellLayer = LayerOf<'mesh' | 'scalar'>;

/**
 * The layer, and the others that draw the same solid by their own dimension. They are cut and exploded together,
 * or its surfaces would stay behind and cover the result.
 */
function wholeSolid(layer: CellLayer, scene: Scene): CellLayer[] {
  const isFellow = (other: Layer): other is CellLayer =>
    'fades' in other &&
    (other.id === layer.id || (layer.fades && other.fades && String(other.cutPlanes) === String(layer.cutPlanes)));
  return scene.layers.filter(isFellow);
}

function updateSolid(
  layer: CellLayer,
  change: (scene: Scene) => Partial<Pick<CellLayer, 'cutPlanes' | 'clip' | 'explode'>>,
  gesture?: string,
): void {
  editLayer(
    layer,
    (_, scene) => {
      const settings = change(scene);
      for (const each of wholeSolid(layer, scene)) Object.assign(each, settings);
    },
    gesture,
  );
}

function cutMenu(layer: CellLayer): MenuSections {
  const cutBy = (id: (scene: Scene) => string) => (): void =>
    updateSolid(layer, (scene) => ({ cutPlanes: [...layer.cutPlanes, id(scene)] }));
  const others = getScene().planes.filter((plane) => !layer.cutPlanes.includes(plane.id));
  return [
    [{ title: 'A new plane', run: cutBy((scene) => pushPlane(scene, getSummary().bounds).id) }],
    others.map(({ id, name }) => ({ title: `Plane ${name}`, run: cutBy(() => id) })),
  ];
}

export function CutRows({ layer }: { layer: CellLayer }): ReactElement | null {
  if (useSummary().dim === 1) return null;
  return (
    <>
      <SliderRow
        label="Explode"
        value={layer.explode}
        min={0}
        max={2}
        onChange={(explode, gesture) => updateSolid(layer, () => ({ explode }), gesture)}
      />
      <Row label="Cut">
        <MenuButton sections={() => cutMenu(layer)}>
          <Button icon={Scissors}>Cut by a plane</Button>
        </MenuButton>
      </Row>
      {layer.cutPlanes.length > 0 && (
        <SelectRow
          label="Cut keeps"
          value={layer.clip}
          options={[
            ['cells', 'Whole cells'],
            ['smooth', 'Smooth, with a cap'],
          ]}
          onChange={(clip) => updateSolid(layer, () => ({ clip }))}
        />
      )}
    </>
  );
}

export function CutPlaneSections({ layer }: { layer: CellLayer }): ReactElement[] {
  return layer.cutPlanes.map((id) => (
    <PlaneSection key={id} id={id}>
      <Row label="">
        <Button
          onPress={() => updateSolid(layer, () => ({ cutPlanes: layer.cutPlanes.filter((each) => each !== id) }))}
        >
          Remove this cut
        </Button>
      </Row>
    </PlaneSection>
  ));
}
