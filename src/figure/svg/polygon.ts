import type { Box } from '../box.ts';

/**
 * A convex polygon, a segment or a point in the picture, as STRIDE numbers per vertex. All of them vary linearly
 * across the picture, in perspective too, so a cut may interpolate them.
 */
export type Polygon = readonly number[];

/** After x and y, in pixels: depth in pixels, growing towards the eye. */
export const Z = 2;
/** The shape's value, times WEIGHT. */
export const VALUE = 3;
/** One over the perspective divisor. */
export const WEIGHT = 4;
/** Three numbers, each zero along the side of the cell that is opposite that corner. */
export const SIDES = 5;
export const STRIDE = 8;

/** A linear function of the vertex that starts at `at`. */
export type LinearFunction = (polygon: Polygon, at: number) => number;

const ON_THE_CUT = 1e-9;
/** In pixels. */
const THINNEST = 1e-3;

/** The parts where the measure is below and above zero. */
export function split(polygon: Polygon, measure: LinearFunction): [below: Polygon | null, above: Polygon | null] {
  const heights: number[] = [];
  let hasBelow = false;
  let hasAbove = false;
  for (let at = 0; at < polygon.length; at += STRIDE) {
    const height = measure(polygon, at);
    hasBelow ||= height < -ON_THE_CUT;
    hasAbove ||= height > ON_THE_CUT;
    heights.push(Math.abs(height) > ON_THE_CUT ? height : 0);
  }
  if (!hasBelow) return [null, polygon];
  if (!hasAbove) return [polygon, null];
  const below: number[] = [];
  const above: number[] = [];
  for (let i = 0; i < heights.length; i++) {
    const next = (i + 1) % heights.length;
    if (heights[i] <= 0) for (let k = 0; k < STRIDE; k++) below.push(polygon[i * STRIDE + k]);
    if (heights[i] >= 0) for (let k = 0; k < STRIDE; k++) above.push(polygon[i * STRIDE + k]);
    if (heights[i] * heights[next] >= 0 || (heights.length === 2 && i === 1)) continue;
    const share = heights[i] / (heights[i] - heights[next]);
    for (let k = 0; k < STRIDE; k++) {
      const between = polygon[i * STRIDE + k] + share * (polygon[next * STRIDE + k] - polygon[i * STRIDE + k]);
      below.push(between);
      above.push(between);
    }
  }
  return [below, above];
}

export function boxOf(polygon: Polygon): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < polygon.length; at += STRIDE) {
    box.left = Math.min(box.left, polygon[at]);
    box.right = Math.max(box.right, polygon[at]);
    box.top = Math.min(box.top, polygon[at + 1]);
    box.bottom = Math.max(box.bottom, polygon[at + 1]);
  }
  return box;
}

export function clipToBox(polygon: Polygon, { left, top, right, bottom }: Box): Polygon | null {
  const own = boxOf(polygon);
  if (own.left >= left && own.top >= top && own.right <= right && own.bottom <= bottom) return polygon;
  const walls: LinearFunction[] = [
    (p, at) => p[at] - left,
    (p, at) => right - p[at],
    (p, at) => p[at + 1] - top,
    (p, at) => bottom - p[at + 1],
  ];
  return walls.reduce((kept: Polygon | null, wall) => kept && split(kept, wall)[1], polygon);
}

/** Positive where the vertices turn from the x axis towards the y axis. */
export function areaOf(polygon: Polygon): number {
  let twice = 0;
  for (let at = 2 * STRIDE; at < polygon.length; at += STRIDE) {
    twice +=
      (polygon[at - STRIDE] - polygon[0]) * (polygon[at + 1] - polygon[1]) -
      (polygon[at] - polygon[0]) * (polygon[at - STRIDE + 1] - polygon[1]);
  }
  return twice / 2;
}

/** Whether it is only the rounding error between two neighbours, or a face seen edge on. */
export function isSliver(polygon: Polygon): boolean {
  const { left, top, right, bottom } = boxOf(polygon);
  return Math.abs(areaOf(polygon)) <= (THINNEST / 2) * Math.max(right - left, bottom - top);
}

export function vertexOf(polygon: Polygon, index: number): Polygon {
  return polygon.slice(index * STRIDE, (index + 1) * STRIDE);
}

export function reversed(polygon: Polygon): Polygon {
  const last = polygon.length - STRIDE;
  return polygon.map((_, at) => polygon[last - at + 2 * (at % STRIDE)]);
}

/** The interval of a segment between two shares of its length. */
export function intervalOf(segment: Polygon, from: number, to: number): Polygon {
  if (from === 0 && to === 1) return segment;
  return segment.map((_, at) => {
    const k = at % STRIDE;
    return segment[k] + (at < STRIDE ? from : to) * (segment[STRIDE + k] - segment[k]);
  });
}

export function lengthOf(segment: Polygon): number {
  return Math.hypot(segment[STRIDE] - segment[0], segment[STRIDE + 1] - segment[1]);
}
