import { stepAt } from '../../workers/moment.ts';
import type { Summary } from '../../workers/protocol.ts';
import { mainMesh } from '../lookup.ts';
import type { Scene, SceneMesh } from '../schema.ts';

export function stepOf(scene: Scene, { times, firstStep }: Summary): number {
  return stepAt(times, scene.time, firstStep);
}

/** Changes how the steps are timed or counted. The step on show stays, though its time may change. */
export function retime(scene: Scene, summary: Summary, change: Partial<Pick<SceneMesh, 'timing' | 'numbers'>>): void {
  if (typeof scene.time === 'number') scene.time = { step: stepOf(scene, summary) };
  Object.assign(mainMesh(scene), change);
}
