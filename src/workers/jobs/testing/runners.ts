import type { Shape } from '../../../mesh/draw/shape.ts';
import { cube, square, type TestFile } from '../../../mesh/testing/labelledFiles.ts';
import type { Setup } from '../../protocol.ts';
import type { JobResult } from '../../requests.ts';
import { ALL, opened, SETUP } from '../../testing/requests.ts';
import type { Job } from '../table.ts';

/** Runs one job at a time on the unit square or cube in two halves, where u = x + 2y + 3z. */
async function runner(input: TestFile | number[]) {
  const { update } = await opened(Array.isArray(input) ? input : { [input.name]: String(input.bytes) });
  return async (job: object, setup: Partial<Setup> = {}) =>
    (await update({ job: job as Job }, { ...SETUP, ...setup })).results[0][1];
}
export const flat = await runner(square({ w: [(x) => x, (x) => -3 * x, (x) => 2 * x] }, 4));
export const solid = await runner(cube({}, 2));

/** The corners of each simplex, as they are drawn. */
export function simplices({ shape }: JobResult): number[][][] {
  const { d, count, cells, points, frame } = shape as Shape;
  return Array.from({ length: count }, (_, cell) =>
    Array.from(cells.subarray(4 * cell, 4 * cell + d + 1), (v) =>
      frame.centre.map((centre, axis) => centre + frame.radius * points[4 * v + axis]),
    ),
  );
}
export function span(result: JobResult, axis: number) {
  const values = simplices(result).flatMap((corners) => corners.map((corner) => corner[axis]));
  return [Math.min(...values), Math.max(...values)];
}
export const lengths = (result: JobResult) =>
  simplices(result).map(([a, b]) => Math.hypot(...a.map((x, k) => x - b[k])));
export const totalLength = (result: JobResult) => lengths(result).reduce((sum, each) => sum + each, 0);
export const PLACE = { ...ALL, d: null, plane: null };
export const RAISED = { raised: ['u'], heightScale: 0.5 };
