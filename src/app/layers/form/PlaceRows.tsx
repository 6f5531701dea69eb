import type { ReactElement } from 'react';
import { parseLabelList } from '../../../mesh/model/lists.ts';
import { type Option, SelectRow } from '../../controls/Choice.tsx';
import { Row } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { useSummary } from '../../engine/results.ts';
import { editLayer, updateLayer } from '../../scene/layerActions.ts';
import { pushPlane } from '../../scene/planes.ts';
import type { Layer } from '../../scene/schema.ts';
import { useScene } from '../../scene/store.ts';
import { dimensionTitle } from '../wording.ts';

type Placed = Extract<Layer, { labels: string }>;

function LabelsRow({ layer }: { layer: Placed }): ReactElement {
  return (
    <Row label="Labels" hint="A list such as 1:2:7, 20, 101:104">
      <TextInput
        label="Labels"
        value={layer.labels}
        placeholder="all, or 1:2:7, 20"
        onCommit={(text) => {
          const labels = text.trim().replace(/^all$/i, '');
          if (labels) parseLabelList(labels);
          updateLayer(layer, { labels });
        }}
      />
    </Row>
  );
}

const NEW_PLANE = 'new';

/** Where a layer lies: on groups of a dimension of at least `lowest`, or on a plane, as far as its settings allow. */
export function PlaceRows({ layer, lowest = 0 }: { layer: Placed; lowest?: number }): ReactElement {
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
  const value = plane === null ? (('d' in layer ? layer.d : null) ?? summary.d) : `plane ${plane}`;

  function place(choice: string | number): void {
    editLayer(layer, (draft, scene) => {
      const d = typeof choice === 'number' ? choice : null;
      // Labels name groups of one dimension, and mean nothing in another.
      if ((d ?? summary.d) !== (typeof value === 'number' ? value : summary.d)) draft.labels = '';
      if ('d' in draft) draft.d = d;
      if (!('plane' in draft)) return;
      const id = choice === NEW_PLANE ? pushPlane(scene, summary.bounds).id : String(choice).replace('plane ', '');
      Object.assign(draft, { plane: d === null ? id : null });
    });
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
