import type { ReactElement } from 'react';
import { isGlass } from '../../../figure/items.ts';
import type { Layer } from '../../../scene/schema.ts';
import { Button } from '../../controls/Button.tsx';
import { Row } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { edit, updateLayer } from '../../studio/actions/edit.ts';
import { useDiagnosis, useResult, useScene, useStudio, useSummary } from '../../studio/hooks.ts';
import { LAYER_NAME_ID, useLayerName } from '../LayersPanel.tsx';
import { uiOf } from '../layers/table.ts';

export function LayerForm({ layer }: { layer: Layer }): ReactElement {
  const studio = useStudio();
  const { Panel } = uiOf(layer);
  const summary = useSummary();
  const name = useLayerName(layer);
  const { error, notice, shape } = useResult(layer) ?? {};
  const diagnosis = useDiagnosis(layer);
  const remedy = diagnosis?.remedy;
  const secondError = useResult(layer, 1)?.error;
  const isFaded = useScene((scene) => shape?.d === 2 && isGlass(layer, scene, summary));
  return (
    <>
      <div className="form">
        {(error ?? secondError) && (
          <p className="note error" role="alert">
            {error ?? secondError}
          </p>
        )}
        {isFaded && 'fades' in layer && (
          <p className="note">
            Faded, so that what lies inside shows.{' '}
            <Button onPress={() => updateLayer(studio, layer, { fades: false })}>Keep it solid</Button>
          </p>
        )}
        <Row label="Name">
          <TextInput
            id={LAYER_NAME_ID}
            label="Layer name"
            value={layer.name}
            placeholder={name}
            onCommit={(text) => updateLayer(studio, layer, { name: text.trim() })}
          />
        </Row>
      </div>
      <Panel layer={layer} set={(change, gesture) => updateLayer(studio, layer, change, gesture)} />
      {/* Last, so that coming and going during a drag it moves no control. */}
      {(diagnosis ?? notice) && (
        <p className="note sticky" role="status">
          {diagnosis?.cause ?? notice}
          {remedy && (
            <span className="remedy">
              <Button onPress={() => edit(studio, remedy.apply)}>{remedy.title}</Button>
            </span>
          )}
        </p>
      )}
    </>
  );
}
