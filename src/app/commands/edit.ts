import { Copy, Redo2, Trash2, Undo2 } from 'lucide-react';
import { MODELS, planesOf } from '../../scene/layers/models.ts';
import { mainMesh } from '../../scene/lookup.ts';
import { flipped, planeOf } from '../../scene/planes.ts';
import type { Layer, ScenePlane } from '../../scene/schema.ts';
import { focusFormulaBox } from '../panels/FieldsPanel.tsx';
import { LAYER_UI } from '../panels/layers/table.ts';
import { nudgePlane, updateLayer, updatePlane } from '../studio/actions/edit.ts';
import { showAllGroups } from '../studio/actions/groups.ts';
import { copyLayer, createLayer, currentLayer, deleteLayer, reorderLayer } from '../studio/actions/layers.ts';
import type { Studio } from '../studio/studio.ts';
import type { Command, CommandSections } from './command.ts';

/** Makes a command act on something, and be disabled while there is no such thing. */
function actingOn<Thing>(
  find: (studio: Studio) => Thing | undefined,
  act: (studio: Studio, thing: Thing) => void,
): Pick<Command, 'disabled' | 'run'> {
  return {
    disabled: (studio) => find(studio) === undefined,
    run(studio) {
      const thing = find(studio);
      if (thing) act(studio, thing);
    },
  };
}

function planeOfCurrentLayer(studio: Studio): ScenePlane | undefined {
  const layer = currentLayer(studio);
  return layer && planeOf(studio.history.scene, planesOf(layer).at(-1) ?? null);
}

const onLayer = (act: (studio: Studio, layer: Layer) => void): Pick<Command, 'disabled' | 'run'> =>
  actingOn(currentLayer, act);

export const LAYER_COMMANDS: readonly Command[] = [
  {
    id: 'toggle-layer',
    title: 'Hide or show the layer',
    keys: ['h'],
    ...onLayer((studio, layer) => updateLayer(studio, layer, { visible: !layer.visible })),
  },
  { id: 'duplicate-layer', title: 'Duplicate the layer', icon: Copy, keys: ['$mod+d'], ...onLayer(copyLayer) },
  {
    id: 'raise-layer',
    title: 'Move the layer up',
    keys: ['$mod+ArrowUp'],
    ...onLayer((studio, layer) => reorderLayer(studio, layer, 1)),
  },
  {
    id: 'lower-layer',
    title: 'Move the layer down',
    keys: ['$mod+ArrowDown'],
    ...onLayer((studio, layer) => reorderLayer(studio, layer, -1)),
  },
  { id: 'remove-layer', title: 'Delete the layer', icon: Trash2, keys: ['Delete'], ...onLayer(deleteLayer) },
];

export const EDIT_COMMANDS: CommandSections = [
  [
    {
      id: 'undo',
      title: 'Undo',
      icon: Undo2,
      keys: ['$mod+z'],
      disabled: (studio) => studio.history.state.past.length === 0,
      run: ({ history }) => history.undo(),
    },
    {
      id: 'redo',
      title: 'Redo',
      icon: Redo2,
      keys: ['$mod+Shift+z', '$mod+y'],
      disabled: (studio) => studio.history.state.future.length === 0,
      run: ({ history }) => history.redo(),
    },
  ],
  LAYER_COMMANDS,
  [
    {
      id: 'plane-forward',
      title: 'Nudge the plane forward',
      keys: [']', 'PageUp'],
      ...actingOn(planeOfCurrentLayer, (studio, plane) => nudgePlane(studio, plane, 1)),
    },
    {
      id: 'plane-back',
      title: 'Nudge the plane back',
      keys: ['[', 'PageDown'],
      ...actingOn(planeOfCurrentLayer, (studio, plane) => nudgePlane(studio, plane, -1)),
    },
    {
      id: 'flip-plane',
      title: 'Flip the plane',
      keys: ['r'],
      ...actingOn(planeOfCurrentLayer, (studio, plane) =>
        updatePlane(studio, plane, { normal: flipped(plane.normal) }),
      ),
    },
  ],
  [
    { id: 'formula', title: 'Type a formula', keys: ['u'], run: focusFormulaBox },
    {
      id: 'show-all',
      title: 'Show all labels',
      disabled: (studio) => mainMesh(studio.history.scene).hidden.length === 0,
      run: showAllGroups,
    },
  ],
];

const LAYER_KEYS: Partial<Record<Layer['kind'], string[]>> = { slice: ['s'], isolines: ['i'] };

export const ADD_COMMANDS: readonly Command[] = (Object.keys(MODELS) as Layer['kind'][]).map((kind) => ({
  id: `add-${kind}`,
  title: MODELS[kind].title,
  icon: LAYER_UI[kind].icon,
  keys: LAYER_KEYS[kind],
  disabled: (studio) => MODELS[kind].unavailable?.(studio.scheduler.summary) ?? false,
  run: (studio) => createLayer(studio, kind),
}));
