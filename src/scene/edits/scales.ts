import { findScale, mainMesh, scaleSettings } from '../lookup.ts';
import { numbered } from '../names.ts';
import type { ColourScale, Scene } from '../schema.ts';

/** The field's scale, which is added to the scene if it has none yet. */
export function ensureScale(scene: Scene, field: string): ColourScale {
  const known = findScale(scene, field);
  if (known) return known;
  const id = numbered(
    'scale',
    scene.scales.map((scale) => scale.id),
  );
  scene.scales.push({ ...scaleSettings(scene, field), id, fields: [{ mesh: mainMesh(scene).id, name: field }] });
  return scene.scales[scene.scales.length - 1];
}
