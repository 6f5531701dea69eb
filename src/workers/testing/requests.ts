import { sourcesOf } from '../../mesh/testing/elements.ts';
import { type Projection, viewAxes } from '../../mesh/view/projection.ts';
import { MeshApi } from '../api.ts';
import { boxBounds } from '../bounds.ts';
import type { Job } from '../jobs/table.ts';
import type { Setup } from '../protocol.ts';

export const SETUP: Setup = {
  labelling: null,
  mapping: [],
  section: [],
  warp: null,
  time: null,
  definitions: [{ name: 'u', formula: 'x + 2*y + 3*z' }],
  raised: [],
  heightScale: null,
  explode: 0,
};
export const ALL = { labels: '', hidden: [] };
export const cellsOf = (field: string, d: number | null = null): Job => ({
  kind: 'cells',
  ...ALL,
  d,
  planes: [],
  clip: 'cells',
  explode: 0,
  field,
  raised: false,
});
export const sliceAt = (z: number): Job => ({ kind: 'slice', ...ALL, plane: [0, 0, 1, -z], field: 'u' });

/** A hypercube with so many cells, or files by their names. */
export async function opened(input: number[] | Record<string, string>) {
  const api = new MeshApi();
  const refusal = await api.open(
    Array.isArray(input)
      ? { kind: 'hypercube', cells: input, attached: [] }
      : { kind: 'files', sources: sourcesOf(input), attached: [] },
    { postMessage() {} },
  );
  if (refusal) throw new Error(refusal.message);
  const update = (jobs: Record<string, Job>, setup = SETUP, acceptsCoarse = false) =>
    api.update({
      setup,
      jobs: Object.entries(jobs),
      released: [],
      wantsSummary: true,
      acceptsCoarse,
      spareBuffers: [],
    });
  return { api, update };
}

export function pictureOf(view: Projection, ...slots: string[]) {
  const targets = slots.map((slot) => ({ slot, hides: true, isFaint: false, onTop: false, halfWidth: 1 }));
  return { view, bounds: boxBounds([0, 0, 0], [1, 1, 1]), targets };
}

export const viewFrom = (azimuth: number, elevation: number, perspective: number): Projection => ({
  ...viewAxes(azimuth, elevation),
  target: [0.5, 0.5, 0.5],
  size: 1,
  stretch: [1, 1, 1],
  perspective,
  centre: [400, 300],
  pixelsPerUnit: 300,
});
