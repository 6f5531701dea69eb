import type { KeyboardEvent } from 'react';
import type { Pixel } from '../../../figure/picking.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { type Projection, project } from '../../../mesh/view/projection.ts';

export function pathOf(pixels: readonly Pixel[]): string {
  return pixels.length > 0 ? `M${pixels.map(([x, y]) => `${x} ${y}`).join('L')}` : '';
}

/** Empty if any corner is behind the eye. */
export function polygonOf(view: Projection, corners: readonly Vec3[]): string {
  const projected = corners.map((corner) => project(view, corner));
  const isSeen = projected.length > 0 && projected.every(({ w }) => w > 0.05);
  return isSeen ? `${pathOf(projected.map(({ x, y }) => [x, y]))}Z` : '';
}

/** Calls `step` with the steps that an arrow key asks for: ten times as many with Shift. */
export function onArrowKeys(step: (steps: number) => void): (event: KeyboardEvent) => void {
  return (event) => {
    const sign = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key];
    if (!sign) return;
    event.preventDefault();
    step(sign * (event.shiftKey ? 10 : 1));
  };
}
