import { type Polygon, STRIDE } from './polygon.ts';

/** A point on a grid of hundredths of a pixel, packed into one number so that it can be a key. */
export type GridPoint = number;

const GRID = 100;
const ROW = 2 ** 24;
/** Leaves room for points beyond the picture's top and left. */
const ORIGIN = 2 ** 20;
/** In steps of the grid: a point that is this near to the line between its neighbours is left out. */
const TOLERANCE = 3;

export function gridPointAt(polygon: Polygon, at: number): GridPoint {
  return (Math.round(polygon[at] * GRID) + ORIGIN) * ROW + Math.round(polygon[at + 1] * GRID) + ORIGIN;
}

export function gridPointsOf(polygon: Polygon): GridPoint[] {
  return Array.from({ length: polygon.length / STRIDE }, (_, index) => gridPointAt(polygon, index * STRIDE));
}

const xOf = (point: GridPoint): number => Math.floor(point / ROW) - ORIGIN;
const yOf = (point: GridPoint): number => point - Math.floor(point / ROW) * ROW - ORIGIN;

/** The cosine of the turn that a path takes at `b`. */
export function straightness(a: GridPoint, b: GridPoint, c: GridPoint): number {
  const [ux, uy, vx, vy] = [xOf(b) - xOf(a), yOf(b) - yOf(a), xOf(c) - xOf(b), yOf(c) - yOf(b)];
  return (ux * vx + uy * vy) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy));
}

function squaredGap(point: GridPoint, from: GridPoint, to: GridPoint): number {
  const [dx, dy, x, y] = [xOf(to) - xOf(from), yOf(to) - yOf(from), xOf(point) - xOf(from), yOf(point) - yOf(from)];
  const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}

/** Bounds the time that each point takes. */
const LONGEST_SKIP = 64;

function simplified(points: readonly GridPoint[]): GridPoint[] {
  const kept = [points[0]];
  let anchor = 0;
  for (let end = 2; end < points.length; end++) {
    let between = anchor + 1;
    while (between < end && squaredGap(points[between], points[anchor], points[end]) <= TOLERANCE ** 2) between++;
    if (between === end && end - anchor < LONGEST_SKIP) continue;
    anchor = end - 1;
    kept.push(points[anchor]);
  }
  return [...kept, points[points.length - 1]];
}

/** A number as short as SVG allows. */
export function short(value: number): string {
  return String(Math.round(value * 1000) / 1000).replace(/^(-?)0\./, '$1.');
}

/** Path data for a line through the points, closed where it ends at its start. */
export function pathData(points: readonly GridPoint[]): string {
  const kept = simplified(points);
  const isClosed = kept[0] === kept[kept.length - 1];
  const steps: string[] = [];
  for (let i = 1; i < kept.length - Number(isClosed); i++) {
    steps.push(short((xOf(kept[i]) - xOf(kept[i - 1])) / GRID), short((yOf(kept[i]) - yOf(kept[i - 1])) / GRID));
  }
  if (steps.length === 0) return '';
  const start = `M${short(xOf(kept[0]) / GRID)} ${short(yOf(kept[0]) / GRID)}`;
  return `${start}l${steps.join(' ').replaceAll(' -', '-')}${isClosed ? 'z' : ''}`;
}
