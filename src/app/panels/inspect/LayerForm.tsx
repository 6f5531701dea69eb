import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { Row } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { useResult, useSummary } from '../../engine/results.ts';
import { isGlass } from '../../figure/items.ts';
import { kindOf } from '../../layers/kinds.ts';
import { updateLayer } from '../../scene/layerActions.ts';
import type { Layer } from '../../scene/schema.ts';
import { useScene } from '../../scene/store.ts';
import { LAYER_NAME_ID, useLayerName } from '../LayersPanel.tsx';

export function LayerForm({ layer }: { layer: Layer }): ReactElement {
  const { Panel } = kindOf(layer);
  const summary = useSummary();
  const name = useLayerName(layer);
  const { error, notice, shape } = useResult(layer) ?? {};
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
            <Button onPress={() => updateLayer(layer, { fades: false })}>Keep it solid</Button>
          </p>
        )}
        <Row label="Name">
          <TextInput
            id={LAYER_NAME_ID}
            label="Layer name"
            value={layer.name}
            placeholder={name}
            onCommit={(text) => updateLayer(layer, { name: text.trim() })}
          />
        </Row>
      </div>
      <Panel layer={layer} set={(change, gesture) => updateLayer(layer, change, gesture)} />
      {/* Last, so that coming and going during a drag it moves no control. */}
      {notice && (
        <p className="note sticky" role="status">
          {notice}
        </p>
      )}
    </>
  );
}
