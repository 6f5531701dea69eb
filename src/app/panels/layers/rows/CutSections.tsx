import { Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import { cellLayers, cutLayer, cutsAll, shareCut } from '../../../../scene/edits/cuts.ts';
import { type CellLayer, updateSolid } from '../../../../scene/edits/placing.ts';
import { pushPlane } from '../../../../scene/planes.ts';
import type { Scene } from '../../../../scene/schema.ts';
import { Button } from '../../../controls/Button.tsx';
import { CheckRow, SelectRow } from '../../../controls/Choice.tsx';
import { MenuButton, type MenuSections } from '../../../controls/Menu.tsx';
import { SliderRow } from '../../../controls/NumberInput.tsx';
import { Row } from '../../../controls/Row.tsx';
import { edit } from '../../../studio/actions/edit.ts';
import { useScene, useStudio, useSummary } from '../../../studio/hooks.ts';
import type { Studio } from '../../../studio/studio.ts';
import { PlaneSection } from './PlaneSection.tsx';

function cutMenu(studio: Studio, layer: CellLayer): MenuSections {
  const { scene: shown } = studio.history;
  const newPlane = (scene: Scene): string => pushPlane(scene, studio.scheduler.summary.bounds).id;
  const cutBy = (id: (scene: Scene) => string) => (): void =>
    edit(studio, (scene) => cutLayer(scene, layer, id(scene), true));
  const cutAll = (): void => edit(studio, (scene) => shareCut(scene, layer, newPlane(scene), true));
  const hasOthers = cellLayers(shown).length > 1;
  const aside = hasOthers ? 'this layer only' : undefined;
  const others = shown.planes.filter((plane) => !layer.cutPlanes.includes(plane.id));
  return [
    // First, because a solid's surfaces would cover a cut through its volumes alone.
    hasOthers ? [{ title: 'Cut all layers', run: cutAll }] : [],
    [
      { title: 'A new plane', aside, run: cutBy(newPlane) },
      ...others.map(({ id, name }) => ({ title: `Plane ${name}`, aside, run: cutBy(() => id) })),
    ],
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

function CutPlaneSection({ layer, id }: { layer: CellLayer; id: string }): ReactElement {
  const studio = useStudio();
  const hasOthers = useScene((scene) => cellLayers(scene).length > 1);
  const isShared = useScene((scene) => cutsAll(scene, id));
  return (
    <PlaneSection id={id}>
      {hasOthers && (
        <CheckRow
          label="Cut all layers"
          value={isShared}
          onChange={(shares) => edit(studio, (scene) => shareCut(scene, layer, id, shares))}
        />
      )}
      <Row label="">
        <Button hint="From this layer only" onPress={() => edit(studio, (scene) => cutLayer(scene, layer, id, false))}>
          Remove this cut
        </Button>
      </Row>
    </PlaneSection>
  );
}

export function CutPlaneSections({ layer }: { layer: CellLayer }): ReactElement[] {
  return layer.cutPlanes.map((id) => <CutPlaneSection key={id} layer={layer} id={id} />);
}
