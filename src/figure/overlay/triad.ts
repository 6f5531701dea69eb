import type { Figure } from '../figure.ts';
import type { Rectangle } from './placing.ts';

export const TRIAD_ARM = 26;
export const TRIAD_KNOB = 8;

/** The window's indicator of the axes: how far its centre is from the bottom left corner, and all that it can reach. */
export function triadOf({ view, summary, area }: Figure): { isFlat: boolean; inset: number; box: Rectangle } {
  const isFlat = summary.dim < 3 && Math.abs(view.back[2]) > 0.999;
  // Two arms fit in the margin around a flat mesh.
  const inset = isFlat && view.right[0] > 0.999 && view.up[1] > 0 ? 14 : 44;
  const side = inset + TRIAD_ARM + TRIAD_KNOB;
  return { isFlat, inset, box: { x: 0, y: area.height - side, width: side, height: side } };
}
