import type { GroupSummary, Summary } from '../../workers/protocol.ts';
import { labelLayer } from '../labelLayers.ts';
import { mainMesh } from '../lookup.ts';
import type { Layer, Scene } from '../schema.ts';
import { pushLayer } from './layers.ts';
import { dimensionOfLayer } from './placing.ts';

// Edits from the label tree. A group can be out of sight for two reasons: the scene lists it as hidden, or no visible
// layer uses cells of its dimension. The tree shows both as unticked, and ticking a group removes both reasons.

/** The dimensions whose cells no visible layer uses. */
export function unusedDimensions(scene: Scene, summary: Pick<Summary, 'd'>): number[] {
  const layers = scene.layers.filter((layer) => layer.visible && ('labels' in layer || layer.kind === 'check'));
  return [0, 1, 2, 3].filter((d) => !layers.some((layer) => dimensionOfLayer(layer, summary) === d));
}

/** Makes sure that some layer draws the groups of a dimension. */
function drawDimension(scene: Scene, summary: Summary, d: number): void {
  const draws = (layer: Layer): boolean => 'cutPlanes' in layer && (layer.d ?? summary.d) === d && layer.labels === '';
  if (scene.layers.some((layer) => layer.visible && draws(layer))) return;
  (scene.layers.findLast(draws) ?? pushLayer(scene, labelLayer(d))).visible = true;
}

export function setGroupsHidden(
  scene: Scene,
  summary: Summary,
  groups: readonly GroupSummary[],
  isHidden: boolean,
): void {
  const hidden = new Set(mainMesh(scene).hidden);
  const toDraw = isHidden ? [] : unusedDimensions(scene, summary).filter((d) => groups.some((group) => group.d === d));
  // The other groups of such a dimension were unticked too, and must stay so once a layer draws it.
  for (const { key, d } of summary.groups) if (toDraw.includes(d)) hidden.add(key);
  for (const { key } of groups) hidden[isHidden ? 'add' : 'delete'](key);
  mainMesh(scene).hidden = [...hidden];
  for (const d of toDraw) drawDimension(scene, summary, d);
}

function keysBesides(summary: Summary, groups: readonly GroupSummary[]): string[] {
  const own = new Set(groups.map((group) => group.key));
  return summary.groups.flatMap(({ key }) => (own.has(key) ? [] : key));
}

export function areShownAlone(scene: Scene, summary: Summary, groups: readonly GroupSummary[]): boolean {
  const others = keysBesides(summary, groups);
  const hidden = new Set(mainMesh(scene).hidden);
  return others.length > 0 && hidden.size === others.length && others.every((key) => hidden.has(key));
}

export function showAlone(scene: Scene, summary: Summary, groups: readonly GroupSummary[]): void {
  mainMesh(scene).hidden = keysBesides(summary, groups);
  for (const d of new Set(groups.map((group) => group.d))) drawDimension(scene, summary, d);
}

/** Label by. Each labelling has its own hidden groups and colours, since another may reuse its numbers. */
export function chooseLabelling(scene: Scene, { labelling: name, groups }: Summary, labelling: string): void {
  const mesh = mainMesh(scene);
  const { hidden, colours, otherLabellings } = mesh;
  const hiddenDerived = groups.flatMap(({ key, derived }) => (derived && hidden.includes(key) ? key : []));
  const resumed = otherLabellings.find((other) => other.name === labelling) ?? { hidden: hiddenDerived, colours: {} };
  const others = [
    ...otherLabellings.filter((other) => other.name !== labelling && other.name !== name),
    { name, hidden, colours },
  ];
  Object.assign(mesh, { labelling, hidden: resumed.hidden, colours: resumed.colours, otherLabellings: others });
}
