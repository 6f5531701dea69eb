import {
  type Camera,
  type ColourScale,
  type Layer,
  type MeshSource,
  type ScaleSettings,
  type Scene,
  type SceneMesh,
  type SceneView,
  scaleSettingsSchema,
} from './schema.ts';

// Finding things in a scene. Given an immer draft, these return drafts, which an edit can change.

export function mainMesh(scene: Scene): SceneMesh {
  return scene.meshes[0];
}

export function mainView(scene: Scene): SceneView {
  return scene.views[0];
}

export function mainCamera(scene: Scene): Camera {
  return scene.cameras[0];
}

export function findLayer(scene: Scene, id: string | null): Layer | undefined {
  return scene.layers.find((layer) => layer.id === id);
}

export function findScale(scene: Scene, field: string): ColourScale | undefined {
  return scene.scales.find((scale) => scale.fields.some(({ name }) => name === field));
}

/** A field has the default colours until the user changes them. */
export function scaleSettings(scene: Scene, field: string): ScaleSettings {
  return findScale(scene, field) ?? scaleSettingsSchema.parse({ map: scene.firstMap });
}

export function withSource(scene: Scene, source: MeshSource): Scene {
  return { ...scene, meshes: [{ ...mainMesh(scene), source }] };
}

/** Moving the camera changes nothing that has to be computed again. */
export function differsBeyondCamera(a: Scene, b: Scene): boolean {
  return (Object.keys(a) as (keyof Scene)[]).some((key) => key !== 'cameras' && a[key] !== b[key]);
}
