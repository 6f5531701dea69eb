import { holdLevels } from '../../../scene/edits/holdLevels.ts';
import { changeLayer } from '../../../scene/edits/layers.ts';
import { ensureScale } from '../../../scene/edits/scales.ts';
import { mainMesh, mainView } from '../../../scene/lookup.ts';
import { nudged, planeOf } from '../../../scene/planes.ts';
import type { Layer, ScaleSettings, Scene, SceneMesh, ScenePlane, SceneView } from '../../../scene/schema.ts';
import type { Summary } from '../../../workers/protocol.ts';
import type { Studio } from '../studio.ts';

/** Changes the scene as one undo step, or as more of a gesture's. */
export function edit(
  { history, scheduler }: Studio,
  change: (scene: Scene, summary: Summary) => void,
  gesture?: string,
): void {
  const { summary, results } = scheduler.computed;
  const before = history.scene;
  history.edit((scene) => {
    change(scene, summary);
    holdLevels(scene, before, results);
  }, gesture);
}

/** Makes an edit that returns a layer, and selects that layer. */
export function editAndSelect(studio: Studio, change: (scene: Scene, summary: Summary) => Layer): void {
  let id = '';
  edit(studio, (scene, summary) => {
    id = change(scene, summary).id;
  });
  studio.ui.selectLayer(id);
}

export function updateMesh(studio: Studio, change: Partial<SceneMesh>, gesture?: string): void {
  edit(studio, (scene) => Object.assign(mainMesh(scene), change), gesture);
}

export function updateView(studio: Studio, change: Partial<SceneView>): void {
  edit(studio, (scene) => Object.assign(mainView(scene), change));
}

export function updateScale(studio: Studio, field: string, change: Partial<ScaleSettings>, gesture?: string): void {
  edit(studio, (scene) => Object.assign(ensureScale(scene, field), change), gesture);
}

export function updateLayer<Own extends Layer>(
  studio: Studio,
  layer: Own,
  change: Partial<Own>,
  gesture?: string,
): void {
  edit(studio, (scene) => changeLayer(scene, layer, (draft) => Object.assign(draft, change)), gesture);
}

export function updatePlane(studio: Studio, { id }: ScenePlane, change: Partial<ScenePlane>, gesture?: string): void {
  edit(studio, (scene) => Object.assign(planeOf(scene, id) ?? {}, change), gesture);
}

/** Moves a plane along its normal by hundredths of the mesh's extent. */
export function nudgePlane(studio: Studio, plane: ScenePlane, hundredths: number): void {
  updatePlane(studio, plane, { point: nudged(plane, hundredths, studio.scheduler.summary.bounds) }, 'nudge');
}
