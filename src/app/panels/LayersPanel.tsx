import { ArrowDown, ArrowUp, Copy, OctagonAlert, Trash2, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import { layerName } from '../../scene/layers/models.ts';
import type { Layer } from '../../scene/schema.ts';
import { Button } from '../controls/Button.tsx';
import { useContextMenu } from '../controls/ContextMenu.tsx';
import type { MenuEntry } from '../controls/Menu.tsx';
import { Hint } from '../controls/Row.tsx';
import { updateLayer } from '../studio/actions/edit.ts';
import { copyLayer, deleteLayer, reorderLayer } from '../studio/actions/layers.ts';
import { useCurrentLayer, useDiagnosis, useResult, useScene, useStudio, useSummary, useUi } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';
import { uiOf } from './layers/table.ts';

export const LAYER_NAME_ID = 'layer-name';
const DRAGGED = 'application/x-simesh-layer';

export function useLayerName(layer: Layer): string {
  const summary = useSummary();
  return useScene((scene) => layerName(layer, scene, summary));
}

function rename(): void {
  requestAnimationFrame(() => document.getElementById(LAYER_NAME_ID)?.focus());
}

interface LayersProps {
  /** What the context menu offers for the current layer. */
  layerEntries(studio: Studio): readonly MenuEntry[];
}

function LayerRow({ layer, layerEntries }: LayersProps & { layer: Layer }): ReactElement {
  const studio = useStudio();
  const name = useLayerName(layer);
  const error = useResult(layer)?.error;
  const cause = useDiagnosis(layer)?.cause;
  const isCurrent = useUi((ui) => ui.currentLayer === layer.id);
  const row = useRef<HTMLLIElement>(null);
  const Icon = uiOf(layer).icon;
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
    const { layers } = studio.history.scene;
    const dragged = layers.find((each) => each.id === id);
    if (dragged) reorderLayer(studio, dragged, layers.indexOf(layer) - layers.indexOf(dragged));
  }

  const onContextMenu = useContextMenu(() => {
    studio.ui.selectLayer(layer.id);
    return [[{ title: 'Rename', aside: 'F2', run: rename }], layerEntries(studio)];
  });
  return (
    <li
      ref={row}
      className={`list-row${isCurrent ? ' current' : ''}${layer.visible ? '' : ' off'}`}
      draggable
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED, layer.id)}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={(event) => dropOn(event.dataTransfer.getData(DRAGGED))}
      onContextMenu={onContextMenu}
    >
      <input
        type="checkbox"
        aria-label={`Show layer ${name}`}
        checked={layer.visible}
        onChange={() => updateLayer(studio, layer, { visible: !layer.visible })}
      />
      <button
        type="button"
        className="list-button"
        aria-current={isCurrent}
        title={error ?? cause ?? name}
        onClick={() => studio.ui.selectLayer(layer.id)}
        onDoubleClick={rename}
        onKeyDown={onKeyDown}
      >
        <Icon size={14} aria-hidden />
        <span className="list-name">{name}</span>
      </button>
      {error && <OctagonAlert size={14} className="error" role="img" aria-label={`${name} failed`} />}
      {!error && cause && <TriangleAlert size={14} className="warning" role="img" aria-label={`${name}: ${cause}`} />}
    </li>
  );
}

/** The stack, topmost first. */
export function LayersPanel({ layerEntries }: LayersProps): ReactElement {
  const studio = useStudio();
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
          onPress={() => current && reorderLayer(studio, current, 1)}
        />
        <Button
          label="Move the layer down"
          icon={ArrowDown}
          isDisabled={!current || current === layers[0]}
          onPress={() => current && reorderLayer(studio, current, -1)}
        />
        <Button
          label="Duplicate the layer"
          icon={Copy}
          isDisabled={!current}
          onPress={() => current && copyLayer(studio, current)}
        />
        <Button
          label="Delete the layer"
          icon={Trash2}
          isDisabled={!current}
          onPress={() => current && deleteLayer(studio, current)}
        />
      </div>
      {layers.length === 0 && <Hint>Nothing is drawn. Use Add layer.</Hint>}
      <ul className="list">
        {layers.toReversed().map((layer) => (
          <LayerRow key={layer.id} layer={layer} layerEntries={layerEntries} />
        ))}
      </ul>
    </>
  );
}
