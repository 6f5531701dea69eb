import { produce } from 'immer';
import { addScaled, dot, subtract } from '../mesh/model/vec3.ts';
import type { FieldSummary, Summary } from '../workers/protocol.ts';
import { FLAT_VIEW } from './camera.ts';
import { startsHidden } from './edits/groups.ts';
import { addLayer, pushLayer } from './edits/layers.ts';
import { showField } from './edits/showField.ts';
import { firstField } from './firstField.ts';
import { defaultGroupColour, groupColours, isWithoutLabel, UNLABELLED_COLOUR } from './groupColours.ts';
import { labelLayer } from './labelLayers.ts';
import { planesOf } from './layers/models.ts';
import { mainCamera, mainMesh, mainView } from './lookup.ts';
import { planeOf } from './planes.ts';
import { FIRST_RENDERING } from './rendering.ts';
import { type MeshSource, type Scene, type SceneMesh, sceneSchema } from './schema.ts';

/** A new scene with a mesh and no layers. */
export function bareScene(source: MeshSource, mapping?: string[]): Scene {
  return sceneSchema.parse({
    meshes: [{ source, mapping, facesFollowCells: true, showsUnlabelled: true }],
    views: [{ legend: 'seen' }],
    firstMap: 'automatic',
  });
}

/** A solid whose outside says nothing of the field is sliced, through the field's peak if that is far from the middle. */
function showFirstField(scene: Scene, summary: Summary, { name, hiddenPeak }: FieldSummary): void {
  const shown = showField(scene, summary, name);
  if (!hiddenPeak || shown.kind === 'slice') return;
  const plane = planeOf(scene, planesOf(addLayer(scene, summary, 'slice', shown))[0]);
  const offset = plane ? dot(subtract(hiddenPeak, plane.point), plane.normal) : 0;
  if (plane && Math.abs(offset) > 0.05 * summary.bounds.radius)
    plane.point = addScaled(plane.point, plane.normal, offset);
}

/** What a newly opened mesh shows: its first field, or else its labels. */
export function firstScene(bare: Scene, summary: Summary): Scene {
  return produce(bare, (scene) => {
    for (const d of new Set(summary.groups.map((group) => group.d))) pushLayer(scene, labelLayer(d));
    const mesh = mainMesh(scene);
    mesh.hidden = summary.groups.flatMap((group) => (startsHidden(group, summary) ? group.key : []));
    for (const group of summary.groups) if (isWithoutLabel(group, summary)) mesh.colours[group.key] = UNLABELLED_COLOUR;

    if (summary.dim < 3) Object.assign(mainCamera(scene), FLAT_VIEW);
    Object.assign(mainView(scene), FIRST_RENDERING, { axes: summary.dim === 1 });
    const field = firstField(summary);
    if (field) showFirstField(scene, summary, field);
  });
}

/** The open scene for a new version of its mesh. A solution that comes with it for the first time is shown. */
export function carriedOver(open: Scene, before: Summary, after: Summary): Scene {
  return produce(open, (scene) => {
    mainMesh(scene).colours = coloursKept(open, before, after);
    const field = before.fields.length === 0 && firstField(after);
    if (field) showFirstField(scene, after, field);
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
