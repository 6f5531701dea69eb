import { fieldTimes, timeOf } from '../fields/steps.ts';
import type { Mesh } from '../model/mesh.ts';
import type { DataSet } from '../series/dataSet.ts';
import { nearestStep, retimed, type Timing, timesBy } from '../series/timing.ts';

interface TimedSteps {
  readonly first: Mesh;
  /** Of a series of files; null where the steps are in the mesh's own fields. */
  readonly times: readonly number[] | null;
  meshAt(time: number): Promise<Mesh>;
}

/** A data set's meshes by time, which the user's `timing` may replace. */
export function stepsOfDataSet({ mesh, series }: DataSet, timing?: Timing): TimedSteps {
  const own = series?.times ?? (fieldTimes(mesh).length > 0 ? fieldTimes(mesh) : [timeOf(mesh)]);
  const times = timing ? timesBy(timing, own.length) : own;
  const timed = (step: Mesh): Mesh => (timing ? retimed(step, own, times) : step);
  const first = timed(mesh);
  return {
    first,
    times: series && times,
    meshAt: async (time) => (series ? timed(await series.meshAt(nearestStep(times, time))) : { ...first, time }),
  };
}
