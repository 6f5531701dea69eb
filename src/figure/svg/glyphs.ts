import { ARROW_HEAD_PIXELS, ARROW_HEAD_SHARE } from '../strokes.ts';
import { short } from './pathData.ts';
import { intervalOf, lengthOf, type Polygon, STRIDE, vertexOf, Z } from './polygon.ts';

// Arrows and markers have a fixed size in the picture, and face the eye.

const MARKER_SIDES = 24;

function moved(vertex: Polygon, dx: number, dy: number, dz = 0): Polygon {
  return [vertex[0] + dx, vertex[1] + dy, vertex[Z] + dz, ...vertex.slice(Z + 1)];
}

export function arrowOf(segment: Polygon, lineWidth: number): { shaft: Polygon; head: Polygon } | null {
  const length = lengthOf(segment);
  if (length < 0.05) return null;
  const head = Math.min(ARROW_HEAD_SHARE * length, ARROW_HEAD_PIXELS + 3 * lineWidth);
  const half = 0.3 * head + lineWidth / 2;
  const [dx, dy] = [0, 1].map((k) => (half * (segment[STRIDE + k] - segment[k])) / length);
  const neck = intervalOf(segment, 1 - head / length, 1);
  // The barbs are lifted, so that neither sinks into a steep surface that the arrow lies on.
  const barbs = [1, -1].flatMap((side) => moved(vertexOf(neck, 0), -side * dy, side * dx, 2 * half));
  return { shaft: intervalOf(segment, 0, 1 - (0.9 * head) / length), head: [...vertexOf(neck, 1), ...barbs] };
}

/** A disc, as a polygon for finding what hides it and as path data for where nothing does. */
export function markerOf(point: Polygon, size: number): { polygon: Polygon; data: string } {
  const radius = size / 2;
  const angles = Array.from({ length: MARKER_SIDES }, (_, i) => (2 * Math.PI * i) / MARKER_SIDES);
  const arc = (dx: number): string => `a${short(radius)} ${short(radius)} 0 0 1 ${short(dx)} 0`;
  return {
    polygon: angles.flatMap((angle) => moved(point, radius * Math.cos(angle), radius * Math.sin(angle))),
    data: `M${short(point[0] - radius)} ${short(point[1])}${arc(size)}${arc(-size)}z`,
  };
}
