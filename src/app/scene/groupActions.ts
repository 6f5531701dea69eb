import type { GroupSummary } from '../../workers/protocol.ts';
import { getSummary } from '../engine/results.ts';
import { labelLayer } from '../layers/mesh/labelLayer.ts';
import { pushLayer } from './layerEdits.ts';
import type { Layer, Scene } from './schema.ts';
import { edit, getScene } from './store.ts';
import type { Colour } from './values.ts';

function usesDimension(layer: Layer, d: number, top: number): boolean {
  if (!layer.visible || !('labels' in layer || layer.kind === 'check')) return false;
  const isOnGroups = 'd' in layer && !('plane' in layer && layer.plane !== null);
  return ((isOnGroups ? layer.d : null) ?? top) === d;
}

/** The dimensions that no layer takes up. Their groups count as hidden, whatever the scene says of them. */
export function unusedDimensions(scene: Scene, top: number): number[] {
  return [0, 1, 2, 3].filter((d) => !scene.layers.some((layer) => usesDimension(layer, d, top)));
}

export function setGroupsHidden(groups: readonly GroupSummary[], isHidden: boolean): void {
  const summary = getSummary();
  const hidden = new Set(getScene().hidden);
  const woken = isHidden
    ? []
    : unusedDimensions(getScene(), summary.d).filter((d) => groups.some((group) => group.d === d));
  for (const { key, d } of summary.groups) if (woken.includes(d)) hidden.add(key);
  for (const { key } of groups) hidden[isHidden ? 'add' : 'delete'](key);
  edit((scene) => {
    scene.hidden = [...hidden];
    for (const d of woken) drawDimension(scene, d);
  });
}

export function showAllGroups(): void {
  edit((scene) => scene.hidden.splice(0));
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

/** Hiding and colours belong to one labelling, since another may reuse its numbers. */
export function chooseLabelling(labelling: string): void {
  const { labelling: name, groups } = getSummary();
  const { hidden, colours, otherLabellings } = getScene();
  const skins = groups.flatMap(({ key, derived }) => (derived && hidden.includes(key) ? key : []));
  const resumed = otherLabellings.find((other) => other.name === labelling) ?? { hidden: skins, colours: {} };
  const others = [
    ...otherLabellings.filter((other) => other.name !== labelling && other.name !== name),
    { name, hidden, colours },
  ];
  edit((scene) =>
    Object.assign(scene, { labelling, hidden: resumed.hidden, colours: resumed.colours, otherLabellings: others }),
  );
}
