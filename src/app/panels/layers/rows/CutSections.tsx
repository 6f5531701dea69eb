import { Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import { type CellLayer, updateSolid } from '../../../../scene/edits/placing.ts';
import { pushPlane } from '../../../../scene/planes.ts';
import type { Scene } from '../../../../scene/schema.ts';
import { Button } from '../../../controls/Button.tsx';
import { SelectRow } from '../../../controls/Choice.tsx';
import { MenuButton, type MenuSections } from '../../../controls/Menu.tsx';
import { SliderRow } from '../../../controls/NumberInput.tsx';
import { Row } from '../../../controls/Row.tsx';
import { edit } from '../../../studio/actions/edit.ts';
import { useStudio, useSummary } from '../../../studio/hooks.ts';
import type { Studio } from '../../../studio/studio.ts';
import { PlaneSection } from './PlaneSection.tsx';

function cutMenu(studio: Studio, layer: CellLayer): MenuSections {
  const cutBy = (id: (scene: Scene) => string) => (): void =>
    edit(studio, (scene) => updateSolid(scene, layer, { cutPlanes: [...layer.cutPlanes, id(scene)] }));
  const others = studio.history.scene.planes.filter((plane) => !layer.cutPlanes.includes(plane.id));
  return [
    [{ title: 'A new plane', run: cutBy((scene) => pushPlane(scene, studio.scheduler.summary.bounds).id) }],
    others.map(({ id, name }) => ({ title: `Plane ${name}`, run: cutBy(() => id) })),
  ];
}

export function CutRows({ layer }: { layer: CellLayer }): ReactElement | null {
  const studio = useStudio();
  if (useSummary().dim === 1) return null;
  return (
    <>
      <SliderRow
        label="Explode"
        value={layer.explode}
        min={0}
        max={2}
        onChange={(explode, gesture) => edit(studio, (scene) => updateSolid(scene, layer, { explode }), gesture)}
      />
      <Row label="Cut">
        <MenuButton sections={() => cutMenu(studio, layer)}>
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
          onChange={(clip) => edit(studio, (scene) => updateSolid(scene, layer, { clip }))}
        />
      )}
    </>
  );
}

export function CutPlaneSections({ layer }: { layer: CellLayer }): ReactElement[] {
  const studio = useStudio();
  return layer.cutPlanes.map((id) => (
    <PlaneSection key={id} id={id}>
      <Row label="">
        <Button
          onPress={() =>
            edit(studio, (scene) =>
              updateSolid(scene, layer, { cutPlanes: layer.cutPlanes.filter((each) => each !== id) }),
            )
          }
        >
          Remove this cut
        </Button>
      </Row>
    </PlaneSection>
  ));
}
