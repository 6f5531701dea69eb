import { type Polygon, STRIDE } from './polygon.ts';

/** A point on a grid of hundredths of a pixel, packed into one number so that it can be a key. */
export type Spot = number;

const GRID = 100;
const ROW = 2 ** 24;
/** Leaves room for points beyond the picture's top and left. */
const ORIGIN = 2 ** 20;
/** In steps of the grid: a point that is this near to the line between its neighbours is left out. */
const TOLERANCE = 3;

export function spotAt(polygon: Polygon, at: number): Spot {
  return (Math.round(polygon[at] * GRID) + ORIGIN) * ROW + Math.round(polygon[at + 1] * GRID) + ORIGIN;
}

export function spotsOf(polygon: Polygon): Spot[] {
  return Array.from({ length: polygon.length / STRIDE }, (_, index) => spotAt(polygon, index * STRIDE));
}

const xOf = (spot: Spot): number => Math.floor(spot / ROW) - ORIGIN;
const yOf = (spot: Spot): number => spot - Math.floor(spot / ROW) * ROW - ORIGIN;

/** The cosine of the turn that a path takes at `b`. */
export function straightness(a: Spot, b: Spot, c: Spot): number {
  const [ux, uy, vx, vy] = [xOf(b) - xOf(a), yOf(b) - yOf(a), xOf(c) - xOf(b), yOf(c) - yOf(b)];
  return (ux * vx + uy * vy) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy));
}

function squaredGap(spot: Spot, from: Spot, to: Spot): number {
  const [dx, dy, x, y] = [xOf(to) - xOf(from), yOf(to) - yOf(from), xOf(spot) - xOf(from), yOf(spot) - yOf(from)];
  const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}

/** Bounds the time that each point takes. */
const LONGEST_SKIP = 64;

function simplified(spots: readonly Spot[]): Spot[] {
  const kept = [spots[0]];
  let anchor = 0;
  for (let end = 2; end < spots.length; end++) {
    let between = anchor + 1;
    while (between < end && squaredGap(spots[between], spots[anchor], spots[end]) <= TOLERANCE ** 2) between++;
    if (between === end && end - anchor < LONGEST_SKIP) continue;
    anchor = end - 1;
    kept.push(spots[anchor]);
  }
  return [...kept, spots[spots.length - 1]];
}

/** A number as short as SVG allows. */
export function short(value: number): string {
  return String(Math.round(value * 1000) / 1000).replace(/^(-?)0\./, '$1.');
}

/** Path data for a line through the spots, closed where it ends at its start. */
export function pathData(spots: readonly Spot[]): string {
  const kept = simplified(spots);
  const isClosed = kept[0] === kept[kept.length - 1];
  const steps: string[] = [];
  for (let i = 1; i < kept.length - Number(isClosed); i++) {
    steps.push(short((xOf(kept[i]) - xOf(kept[i - 1])) / GRID), short((yOf(kept[i]) - yOf(kept[i - 1])) / GRID));
  }
  if (steps.length === 0) return '';
  const start = `M${short(xOf(kept[0]) / GRID)} ${short(yOf(kept[0]) / GRID)}`;
  return `${start}l${steps.join(' ').replaceAll(' -', '-')}${isClosed ? 'z' : ''}`;
}
