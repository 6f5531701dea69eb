import type { Patch } from '../model/patch.ts';
import { eyeAxes, type Projection } from './projection.ts';

export interface ScreenHit {
  readonly simplex: number;
  /** Barycentric weights, in space, of the simplex's point that appears nearest. */
  readonly weights: number[];
  readonly pixels: number;
}

/** The segments or points of a patch, drawn at `q`, that appear within `tolerance` of a pixel, nearest first. */
export function nearOnScreen(
  patch: Patch,
  q: Float64Array,
  view: Projection,
  pixel: readonly [number, number],
  tolerance: number,
): ScreenHit[] {
  const { target, size, perspective, pixelsPerUnit } = view;
  const [right, up, back] = eyeAxes(view);
  const ends = new Float64Array(6);
  const place = (vertex: number, at: number): void => {
    const x = (q[3 * vertex] - target[0]) / size;
    const y = (q[3 * vertex + 1] - target[1]) / size;
    const z = (q[3 * vertex + 2] - target[2]) / size;
    const w = 1 - (x * back[0] + y * back[1] + z * back[2]) * perspective;
    ends[at] = view.centre[0] + ((x * right[0] + y * right[1] + z * right[2]) / w) * pixelsPerUnit - pixel[0];
    ends[at + 1] = view.centre[1] - ((x * up[0] + y * up[1] + z * up[2]) / w) * pixelsPerUnit - pixel[1];
    ends[at + 2] = w;
  };

  const hits: ScreenHit[] = [];
  for (let simplex = 0; simplex < patch.count; simplex++) {
    const first = (patch.d + 1) * simplex;
    place(patch.vertices[first], 0);
    place(patch.vertices[first + patch.d], 3);
    if (ends[2] <= 0 || ends[5] <= 0) continue;
    const dx = ends[3] - ends[0];
    const dy = ends[4] - ends[1];
    const along = Math.min(1, Math.max(0, -(ends[0] * dx + ends[1] * dy) / (dx * dx + dy * dy || 1)));
    const squared = (ends[0] + along * dx) ** 2 + (ends[1] + along * dy) ** 2;
    if (!(squared <= tolerance * tolerance)) continue;
    const inSpace = (along * ends[2]) / (along * ends[2] + (1 - along) * ends[5]);
    hits.push({ simplex, weights: patch.d === 0 ? [1] : [1 - inSpace, inSpace], pixels: Math.sqrt(squared) });
  }
  return hits.sort((a, b) => a.pixels - b.pixels);
}
