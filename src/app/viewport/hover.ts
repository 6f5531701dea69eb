import { create } from 'zustand';
import { newestOnly } from '../../workers/newestOnly.ts';
import type { Hit, PickTarget } from '../../workers/picking.ts';
import { ask, reportFailure } from '../engine/live.ts';
import { onComputed } from '../engine/results.ts';
import { type Item, isOpaque } from '../figure/items.ts';
import { getFigure } from '../figure/live.ts';

export type Pixel = readonly [number, number];

/** What lies under the pointer. */
export const usePointer = create<{ pixel: Pixel | null; hit: Hit | null }>(() => ({ pixel: null, hit: null }));

/** A face fainter than this is looked through, unless nothing lies behind it. */
const SOLID_ENOUGH = 0.5;

export function pickTargets(items: readonly Item[]): PickTarget[] {
  return items
    .filter((item) => item.isPickable)
    .map((item) => ({
      slot: item.slot,
      hides: isOpaque(item),
      isFaint: item.colour === 'none' || item.opacity < SOLID_ENOUGH,
      onTop: item.onTop,
      halfWidth: (item.shape.d === 0 ? item.markerSize : item.lineWidth) / 2,
    }));
}

/** What the picture shows at a pixel, from the worker's float64 data. */
export function pickAt(pixel: Pixel, only: (item: Item) => boolean = () => true): Promise<Hit | null> {
  const { view, items, bounds } = getFigure();
  return ask((api) => api.pick({ view, bounds, targets: pickTargets(items.filter(only)) }, pixel));
}

let wanted: Pixel | null = null;

const refresh = newestOnly(async () => {
  const pixel = wanted;
  const hit = pixel && (await pickAt(pixel));
  if (wanted) usePointer.setState({ pixel, hit });
}, reportFailure);

export function hoverAt(pixel: Pixel | null): void {
  wanted = pixel;
  if (pixel) refresh();
  else if (usePointer.getState().pixel) usePointer.setState({ pixel: null, hit: null });
}

// A reading must not outlive the data that it was taken from.
onComputed(() => {
  if (usePointer.getState().hit) usePointer.setState({ hit: null });
  if (wanted) queueMicrotask(refresh);
});
