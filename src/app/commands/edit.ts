import { Copy, Redo2, Trash2, Undo2 } from 'lucide-react';
import { getSummary } from '../engine/results.ts';
import { KINDS } from '../layers/kinds.ts';
import { focusFormulaBox } from '../panels/FieldsPanel.tsx';
import { showAllGroups } from '../scene/groupActions.ts';
import { addLayer, currentLayer, duplicateLayer, moveLayer, removeLayer, updateLayer } from '../scene/layerActions.ts';
import { planesOf } from '../scene/layerEdits.ts';
import { nudgePlane, updatePlane } from '../scene/planeActions.ts';
import { flipped, planeOf } from '../scene/planes.ts';
import type { Layer, ScenePlane } from '../scene/schema.ts';
import { getScene, redo, undo, useSceneStore } from '../scene/store.ts';
import type { Command, CommandSections } from './command.ts';

/** The parts of a command that acts on something, and is disabled while there is no such thing. */
function actingOn<Thing>(
  find: () => Thing | undefined,
  act: (thing: Thing) => void,
): Pick<Command, 'disabled' | 'run'> {
  return {
    disabled: () => find() === undefined,
    run() {
      const thing = find();
      if (thing) act(thing);
    },
  };
}

function planeOfCurrentLayer(): ScenePlane | undefined {
  const layer = currentLayer();
  return layer && planeOf(getScene(), planesOf(layer).at(-1) ?? null);
}

const onLayer = (act: (layer: Layer) => void): Pick<Command, 'disabled' | 'run'> => actingOn(currentLayer, act);

export const LAYER_COMMANDS: readonly Command[] = [
  {
    id: 'toggle-layer',
    title: 'Hide or show the layer',
    keys: ['h'],
    ...onLayer((layer) => updateLayer(layer, { visible: !layer.visible })),
  },
  { id: 'duplicate-layer', title: 'Duplicate the layer', icon: Copy, keys: ['$mod+d'], ...onLayer(duplicateLayer) },
  { id: 'raise-layer', title: 'Move the layer up', keys: ['$mod+ArrowUp'], ...onLayer((layer) => moveLayer(layer, 1)) },
  {
    id: 'lower-layer',
    title: 'Move the layer down',
    keys: ['$mod+ArrowDown'],
    ...onLayer((layer) => moveLayer(layer, -1)),
  },
  { id: 'remove-layer', title: 'Delete the layer', icon: Trash2, keys: ['Delete'], ...onLayer(removeLayer) },
];

export const EDIT_COMMANDS: CommandSections = [
  [
    {
      id: 'undo',
      title: 'Undo',
      icon: Undo2,
      keys: ['$mod+z'],
      disabled: () => useSceneStore.getState().past.length === 0,
      run: undo,
    },
    {
      id: 'redo',
      title: 'Redo',
      icon: Redo2,
      keys: ['$mod+Shift+z', '$mod+y'],
      disabled: () => useSceneStore.getState().future.length === 0,
      run: redo,
    },
  ],
  LAYER_COMMANDS,
  [
    {
      id: 'plane-forward',
      title: 'Nudge the plane forward',
      keys: [']', 'PageUp'],
      ...actingOn(planeOfCurrentLayer, (plane) => nudgePlane(plane, 1)),
    },
    {
      id: 'plane-back',
      title: 'Nudge the plane back',
      keys: ['[', 'PageDown'],
      ...actingOn(planeOfCurrentLayer, (plane) => nudgePlane(plane, -1)),
    },
    {
      id: 'flip-plane',
      title: 'Flip the plane',
      keys: ['r'],
      ...actingOn(planeOfCurrentLayer, (plane) => updatePlane(plane, { normal: flipped(plane.normal) })),
    },
  ],
  [
    { id: 'formula', title: 'Type a formula', keys: ['u'], run: focusFormulaBox },
    {
      id: 'show-all',
      title: 'Show all labels',
      disabled: () => getScene().hidden.length === 0,
      run: showAllGroups,
    },
  ],
];

const LAYER_KEYS: Partial<Record<Layer['kind'], string[]>> = { slice: ['s'], isolines: ['i'] };

export const ADD_COMMANDS: readonly Command[] = (Object.keys(KINDS) as Layer['kind'][]).map((kind) => ({
  id: `add-${kind}`,
  title: KINDS[kind].title,
  icon: KINDS[kind].icon,
  keys: LAYER_KEYS[kind],
  disabled: () => KINDS[kind].unavailable?.(getSummary()) ?? false,
  run: () => addLayer(kind),
}));
