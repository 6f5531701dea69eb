import type { GroupSummary } from '../../workers/protocol.ts';
import { getSummary } from '../engine/results.ts';
import { labelLayer } from '../layers/mesh/labelLayer.ts';
import { pushLayer } from './layerEdits.ts';
import type { Layer, Scene } from './schema.ts';
import { edit, getScene } from './store.ts';
import type { Colour } from './values.ts';

export function setGroupsHidden(groups: readonly GroupSummary[], isHidden: boolean): void {
  const hidden = new Set(getScene().hidden);
  for (const { key } of groups) hidden[isHidden ? 'add' : 'delete'](key);
  edit((scene) => {
    scene.hidden = [...hidden];
  });
}

/** Makes sure that some layer draws the groups of a dimension. */
function drawDimension(scene: Scene, d: number): void {
  const draws = (layer: Layer): boolean =>
    'cutPlanes' in layer && (layer.d ?? getSummary().d) === d && layer.labels === '';
  if (scene.layers.some((layer) => layer.visible && draws(layer))) return;
  (scene.layers.findLast(draws) ?? pushLayer(scene, labelLayer(d))).visible = true;
}

/** What was hidden before a run of solos, and what the last of them left hidden. */
let lastSolo: { before: string[]; after: string[] } | null = null;

/** Shows these groups alone; if they are alone already, brings the others back. */
export function soloGroups(groups: readonly GroupSummary[]): void {
  const kept = new Set(groups.map((group) => group.key));
  const others = getSummary().groups.flatMap(({ key }) => (kept.has(key) ? [] : key));
  const hidden = new Set(getScene().hidden);
  const areAlone = others.length > 0 && hidden.size === others.length && others.every((key) => hidden.has(key));
  const before = lastSolo?.after === getScene().hidden ? lastSolo.before : areAlone ? [] : getScene().hidden;
  lastSolo = { before, after: others };
  edit((scene) => {
    scene.hidden = areAlone ? before : others;
    if (!areAlone) for (const d of new Set(groups.map((group) => group.d))) drawDimension(scene, d);
  });
}

export function recolourGroup({ key }: GroupSummary, colour: Colour): void {
  edit((scene) => {
    scene.colours[key] = colour;
  }, `colour ${key}`);
}

export function chooseLabelling(labelling: string): void {
  // Hiding and colours belong to the old labels, whose numbers the new ones may reuse.
  edit((scene) => Object.assign(scene, { labelling, hidden: [], colours: {} }));
}
