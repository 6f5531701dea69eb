import { areShownAlone, setGroupsHidden, showAlone } from '../../../scene/edits/groups.ts';
import { mainMesh } from '../../../scene/lookup.ts';
import type { Colour } from '../../../scene/values.ts';
import type { GroupSummary } from '../../../workers/protocol.ts';
import type { Studio } from '../studio.ts';
import { edit, updateMesh } from './edit.ts';

export function hideGroups(studio: Studio, groups: readonly GroupSummary[], isHidden: boolean): void {
  edit(studio, (scene, summary) => setGroupsHidden(scene, summary, groups, isHidden));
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
