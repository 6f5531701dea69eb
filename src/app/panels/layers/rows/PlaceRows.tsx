import type { ReactElement } from 'react';
import { parseLabelList } from '../../../../mesh/model/lists.ts';
import { dimensionOfLayer, type LayerWithLabels, placeLayer } from '../../../../scene/edits/placing.ts';
import { dimensionTitle } from '../../../../scene/layers/wording.ts';
import { type Option, SelectRow } from '../../../controls/Choice.tsx';
import { Row } from '../../../controls/Row.tsx';
import { TextInput } from '../../../controls/TextInput.tsx';
import { edit, updateLayer } from '../../../studio/actions/edit.ts';
import { useScene, useStudio, useSummary } from '../../../studio/hooks.ts';

function LabelsRow({ layer }: { layer: LayerWithLabels }): ReactElement {
  const studio = useStudio();
  return (
    <Row label="Labels" hint="A list such as 1:2:7, 20, 101:104">
      <TextInput
        label="Labels"
        value={layer.labels}
        placeholder="all, or 1:2:7, 20"
        onCommit={(text) => {
          const labels = text.trim().replace(/^all$/i, '');
          if (labels) parseLabelList(labels);
          updateLayer(studio, layer, { labels });
        }}
      />
    </Row>
  );
}

const NEW_PLANE = 'new';

/** Where a layer lies: on groups of a dimension of at least `lowest`, or on a plane, as far as its settings allow. */
export function PlaceRows({ layer, lowest = 0 }: { layer: LayerWithLabels; lowest?: number }): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const planes = useScene((scene) => scene.planes);
  const dimensions =
    'd' in layer ? new Set(summary.groups.map((group) => group.d)) : layer.kind === 'slice' ? [] : [summary.d];
  const options = [...dimensions]
    .filter((d) => d >= lowest)
    .map((d): Option<string | number> => [d, dimensionTitle(summary, d)]);
  if ('plane' in layer && summary.d === 3) {
    options.push(...planes.map(({ id, name }): Option<string> => [`plane ${id}`, `Plane ${name}`]), [
      NEW_PLANE,
      'A new plane',
    ]);
  }
  const plane = 'plane' in layer ? layer.plane : null;
  const value = plane === null ? dimensionOfLayer(layer, summary) : `plane ${plane}`;

  function place(choice: string | number): void {
    const where =
      typeof choice === 'number'
        ? { d: choice }
        : { plane: choice === NEW_PLANE ? null : choice.replace('plane ', '') };
    edit(studio, (scene) => placeLayer(scene, summary, layer, where));
  }

  return (
    <>
      {(options.length > 1 || options[0]?.[0] !== value) && (
        <SelectRow label="On" value={value} options={options} onChange={place} />
      )}
      <LabelsRow layer={layer} />
    </>
  );
}
