import type { ReactElement } from 'react';
import type { LayerOf } from '../../../../scene/schema.ts';
import { updateLayer } from '../../../studio/actions/edit.ts';
import { useStudio } from '../../../studio/hooks.ts';
import { OptionalFieldRow } from './FieldRow.tsx';
import { PaintRows } from './StyleRows.tsx';

/** For a layer whose geometry comes from one field, and whose colour may come from another. */
export function ColourByRows({
  layer,
  d,
}: {
  layer: LayerOf<'vectors' | 'streamlines' | 'isosurface'>;
  d: number;
}): ReactElement {
  const studio = useStudio();
  const plain = d === 2 ? 'label' : 'rim' in layer && layer.rim ? '#ffffff' : 'ink';
  return (
    <>
      <OptionalFieldRow
        label="Colour by"
        value={layer.field}
        onChange={(field) => updateLayer(studio, layer, { field, colour: field ? 'field' : plain })}
      />
      <PaintRows layer={layer} d={d} />
    </>
  );
}
