import { ArrowDown, ArrowUp, Copy, OctagonAlert, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import { LAYER_COMMANDS } from '../commands/edit.ts';
import { entriesOf } from '../commands/entries.ts';
import { Button } from '../controls/Button.tsx';
import { offering } from '../controls/ContextMenu.tsx';
import { Hint } from '../controls/Row.tsx';
import { useResult, useSummary } from '../engine/results.ts';
import { kindOf } from '../layers/kinds.ts';
import { duplicateLayer, moveLayer, removeLayer, updateLayer, useCurrentLayer } from '../scene/layerActions.ts';
import type { Layer } from '../scene/schema.ts';
import { getScene, useScene } from '../scene/store.ts';
import { selectLayer, useUi } from '../shell/uiStore.ts';

export const LAYER_NAME_ID = 'layer-name';
const DRAGGED = 'application/x-simesh-layer';

export function useLayerName(layer: Layer): string {
  const summary = useSummary();
  return useScene((scene) => layer.name || kindOf(layer).describe(layer, scene, summary));
}

function rename(): void {
  requestAnimationFrame(() => document.getElementById(LAYER_NAME_ID)?.focus());
}

function LayerRow({ layer }: { layer: Layer }): ReactElement {
  const name = useLayerName(layer);
  const error = useResult(layer)?.error;
  const isCurrent = useUi((ui) => ui.currentLayer === layer.id);
  const row = useRef<HTMLLIElement>(null);
  const Icon = kindOf(layer).icon;
  useEffect(() => {
    if (isCurrent) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);

  function onKeyDown(event: KeyboardEvent): void {
    const sibling = { ArrowUp: row.current?.previousElementSibling, ArrowDown: row.current?.nextElementSibling }[
      event.key
    ];
    if (event.key === 'F2') rename();
    if (!sibling || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    sibling.querySelector('button')?.focus();
    sibling.querySelector('button')?.click();
  }

  function dropOn(id: string): void {
    const { layers } = getScene();
    const dragged = layers.find((each) => each.id === id);
    if (dragged) moveLayer(dragged, layers.indexOf(layer) - layers.indexOf(dragged));
  }

  return (
    <li
      ref={row}
      className={`list-row${isCurrent ? ' current' : ''}${layer.visible ? '' : ' off'}`}
      draggable
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED, layer.id)}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={(event) => dropOn(event.dataTransfer.getData(DRAGGED))}
      onContextMenu={offering(() => {
        selectLayer(layer.id);
        return [[{ title: 'Rename', aside: 'F2', run: rename }], ...entriesOf([LAYER_COMMANDS])];
      })}
    >
      <input
        type="checkbox"
        aria-label={`Show layer ${name}`}
        checked={layer.visible}
        onChange={() => updateLayer(layer, { visible: !layer.visible })}
      />
      <button
        type="button"
        className="list-button"
        aria-current={isCurrent}
        title={error ?? name}
        onClick={() => selectLayer(layer.id)}
        onDoubleClick={rename}
        onKeyDown={onKeyDown}
      >
        <Icon size={14} aria-hidden />
        <span className="list-name">{name}</span>
      </button>
      {error && <OctagonAlert size={14} className="error" role="img" aria-label={`${name} failed`} />}
    </li>
  );
}

/** The stack, topmost first. */
export function LayersPanel(): ReactElement {
  const layers = useScene((scene) => scene.layers);
  const current = useCurrentLayer();
  return (
    <>
      <div className="pane-head">
        <h2>Layers</h2>
        <Button
          label="Move the layer up"
          icon={ArrowUp}
          isDisabled={!current || current === layers.at(-1)}
          onPress={() => current && moveLayer(current, 1)}
        />
        <Button
          label="Move the layer down"
          icon={ArrowDown}
          isDisabled={!current || current === layers[0]}
          onPress={() => current && moveLayer(current, -1)}
        />
        <Button
          label="Duplicate the layer"
          icon={Copy}
          isDisabled={!current}
          onPress={() => current && duplicateLayer(current)}
        />
        <Button
          label="Delete the layer"
          icon={Trash2}
          isDisabled={!current}
          onPress={() => current && removeLayer(current)}
        />
      </div>
      {layers.length === 0 && <Hint>Nothing is drawn. Use Add layer.</Hint>}
      <ul className="list">
        {layers.toReversed().map((layer) => (
          <LayerRow key={layer.id} layer={layer} />
        ))}
      </ul>
    </>
  );
}
