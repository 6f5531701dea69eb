import { getSummary } from '../engine/results.ts';
import { planeOf, slid, travelOf } from './planes.ts';
import type { ScenePlane } from './schema.ts';
import { edit } from './store.ts';

export function updatePlane({ id }: ScenePlane, change: Partial<ScenePlane>, gesture?: string): void {
  edit((scene) => Object.assign(planeOf(scene, id) ?? {}, change), gesture);
}

/** Moves a plane along its normal by hundredths of the mesh's extent. */
export function nudgePlane(plane: ScenePlane, hundredths: number): void {
  const { bounds } = getSummary();
  const [backwards, forwards] = travelOf(plane, bounds);
  updatePlane(plane, { point: slid(plane, (hundredths * (forwards - backwards)) / 100, bounds) }, 'nudge');
}
