import {
  areShownAlone,
  chooseLabelling,
  hideFacesWithCells,
  setGroupsHidden,
  showAlone,
} from '../../../scene/edits/groups.ts';
import { mainMesh } from '../../../scene/lookup.ts';
import type { Colour } from '../../../scene/values.ts';
import type { GroupSummary } from '../../../workers/protocol.ts';
import type { Studio } from '../studio.ts';
import { edit, updateMesh } from './edit.ts';

/** The faces that bound only hidden cells follow a moment later, in the same undo step. */
export function hideGroups(studio: Studio, groups: readonly GroupSummary[], isHidden: boolean): void {
  const { history, scheduler, messages } = studio;
  const { hidden: before, facesFollowCells } = mainMesh(history.scene);
  history.endGesture();
  edit(studio, (scene, summary) => setGroupsHidden(scene, summary, groups, isHidden), 'hide');
  const { hidden } = mainMesh(history.scene);
  if (!facesFollowCells || !groups.some(({ d }) => d === scheduler.summary.d)) return;
  messages.attempt(async () => {
    const contacts = await scheduler.ask((api, setup) => api.contacts(setup));
    if (mainMesh(history.scene).hidden === hidden)
      edit(studio, (scene, summary) => hideFacesWithCells(scene, summary, before, contacts), 'hide');
  });
}

export function labelBy(studio: Studio, labelling: string): void {
  const { history, scheduler, messages } = studio;
  const { labelling: old } = scheduler.summary;
  const count = history.scene.layers.filter((layer) => 'labels' in layer && layer.labels !== '').length;
  edit(studio, (scene, summary) => chooseLabelling(scene, summary, labelling));
  if (count === 0) return;
  const lists = count === 1 ? 'A layer’s list of labels is' : `The lists of labels of ${count} layers are`;
  messages.showNotice(`${lists} put aside until you label by ${old} again: the same numbers mean other groups now.`);
}

export function showAllGroups(studio: Studio): void {
  edit(studio, (scene) => mainMesh(scene).hidden.splice(0));
}

/** Shows these groups alone. If they are alone already, it goes back to what was shown before any was alone. */
export function soloGroups(studio: Studio, groups: readonly GroupSummary[]): void {
  const { history, scheduler, ui } = studio;
  const { hidden } = mainMesh(history.scene);
  const { solo } = ui.state;
  const areAlone = areShownAlone(history.scene, scheduler.summary, groups);
  const before = solo?.after === hidden ? solo.before : areAlone ? [] : hidden;
  if (areAlone) updateMesh(studio, { hidden: before });
  else edit(studio, (scene, summary) => showAlone(scene, summary, groups));
  ui.set({ solo: areAlone ? null : { before, after: mainMesh(history.scene).hidden } });
}

export function recolourGroup(studio: Studio, { key }: GroupSummary, colour: Colour): void {
  edit(studio, (scene) => Object.assign(mainMesh(scene).colours, { [key]: colour }), `colour ${key}`);
}
