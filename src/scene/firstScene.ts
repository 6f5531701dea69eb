import { produce } from 'immer';
import { isSeams } from '../mesh/model/names.ts';
import type { Summary } from '../workers/protocol.ts';
import { FLAT_VIEW } from './camera.ts';
import { pushLayer } from './edits/layers.ts';
import { showField } from './edits/showField.ts';
import { firstField } from './firstField.ts';
import { defaultGroupColour, groupColours } from './groupColours.ts';
import { labelLayer } from './labelLayers.ts';
import { mainCamera, mainMesh, mainView } from './lookup.ts';
import { FIRST_RENDERING } from './rendering.ts';
import { type MeshSource, type Scene, type SceneMesh, sceneSchema } from './schema.ts';

/** A scene with a mesh and no layers. */
export function bareScene(source: MeshSource, mapping?: string[]): Scene {
  return sceneSchema.parse({ meshes: [{ source, mapping }] });
}

/** What a newly opened mesh shows: its first field, or else its labels. */
export function firstScene(bare: Scene, summary: Summary): Scene {
  return produce(bare, (scene) => {
    for (const d of new Set(summary.groups.map((group) => group.d))) pushLayer(scene, labelLayer(d));
    // A derived skin would cover the volumes, whose labels are the ones that the file gives. Seams are seldom real.
    mainMesh(scene).hidden = summary.groups.flatMap((group) =>
      isSeams(group) || (group.derived && group.d === 2 && summary.d === 3) ? group.key : [],
    );

    if (summary.dim < 3) Object.assign(mainCamera(scene), FLAT_VIEW);
    Object.assign(mainView(scene), FIRST_RENDERING, { axes: summary.dim === 1 });
    const field = firstField(summary);
    if (field) showField(scene, summary, field.name);
  });
}

/** The open scene for a new version of its mesh. A solution that comes with it for the first time is shown. */
export function carriedOver(open: Scene, before: Summary, after: Summary): Scene {
  return produce(open, (scene) => {
    mainMesh(scene).colours = coloursKept(open, before, after);
    const field = before.fields.length === 0 && firstField(after);
    if (field) showField(scene, after, field.name);
  });
}

/** A default colour depends on the group's place in the list. Where a new version of the mesh moves a group, its old colour is written down. */
function coloursKept(scene: Scene, before: Summary, after: Summary): SceneMesh['colours'] {
  const oldColours = groupColours(before.groups, mainMesh(scene).colours);
  const colours = { ...mainMesh(scene).colours };
  const places = new Map(after.groups.map((group, index) => [group.key, index]));
  before.groups.forEach(({ key }, index) => {
    if (places.has(key) && places.get(key) !== index) colours[key] = oldColours[index];
  });
  // A new group would otherwise take the colour of the one whose place it took.
  const known = new Set(before.groups.map((group) => group.key));
  let spare = Math.max(before.groups.length, after.groups.length);
  after.groups.forEach(({ key }, index) => {
    if (!known.has(key) && index < before.groups.length) colours[key] ??= defaultGroupColour(spare++);
  });
  return colours;
}
