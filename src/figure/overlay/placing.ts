import { range } from 'd3-array';
import type { Area } from '../view.ts';

// Finds room for cards beside the points that they tell of.

interface CardAnchor {
  readonly x: number;
  readonly y: number;
}

/** In the terms of an SVG `rect`. */
export interface Rectangle extends CardAnchor, Area {}

const LEADER = 18;
const MARGIN = 8;
/** Between the heights at which a crowded picture is searched. */
const SEARCH_STEP = 5;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export function collide(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function grown({ x, y, width, height }: Rectangle, by: number): Rectangle {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function squareAround({ x, y }: CardAnchor, reach: number): Rectangle {
  return grown({ x, y, width: 0, height: 0 }, reach);
}

function nearestIn(box: Rectangle, { x, y }: CardAnchor): CardAnchor {
  return { x: clamp(x, box.x, box.x + box.width), y: clamp(y, box.y, box.y + box.height) };
}

/** How far a number is from the interval that has this start and length. */
const gapBetween = (value: number, start: number, length: number): number =>
  Math.max(0, start - value, value - start - length);

/** The intervals that are free at one height, given what is taken from left to right. */
function freeStretches(y: number, height: number, taken: readonly Rectangle[], area: Area): [number, number][] {
  const intervals: [left: number, right: number][] = [];
  const end = area.width - MARGIN;
  let left = MARGIN;
  for (const other of taken) {
    if (other.y >= y + height || other.y + other.height <= y) continue;
    if (other.x > left) intervals.push([left, Math.min(end, other.x)]);
    left = Math.max(left, Math.ceil(other.x + other.width));
  }
  return [...intervals, [left, end]];
}

function nearestFree(point: CardAnchor, size: Area, taken: readonly Rectangle[], area: Area): Rectangle | null {
  const { width, height } = size;
  const fromTheLeft = taken.toSorted((a, b) => a.x - b.x);
  let best: Rectangle | null = null;
  let bestGap = Infinity;
  for (const y of range(MARGIN, area.height - height - MARGIN, SEARCH_STEP)) {
    const rise = gapBetween(point.y, y, height);
    if (rise >= bestGap) continue;
    for (const [left, right] of freeStretches(y, height, fromTheLeft, area)) {
      if (right - left < width) continue;
      const x = Math.floor(clamp(point.x - width / 2, left, right - width));
      const gap = Math.hypot(gapBetween(point.x, x, width), rise);
      if (gap < bestGap) [best, bestGap] = [{ x, y, width, height }, gap];
    }
  }
  return best;
}

/** A place in the area that is clear of all that is taken: off a corner of the point, or else the nearest. */
export function placeCard(point: CardAnchor, size: Area, taken: readonly Rectangle[], area: Area): Rectangle | null {
  const corners = [point.y - LEADER - size.height, point.y + LEADER].flatMap((top) =>
    [point.x + LEADER, point.x - LEADER - size.width].map((left) => ({
      x: Math.round(clamp(left, MARGIN, area.width - size.width - MARGIN)),
      y: Math.round(clamp(top, MARGIN, area.height - size.height - MARGIN)),
      ...size,
    })),
  );
  return corners.find((box) => !taken.some((other) => collide(box, other))) ?? nearestFree(point, size, taken, area);
}

/** Where a segment enters and leaves a box, in shares of its length. */
function intervalIn(box: Rectangle, from: CardAnchor, to: CardAnchor): [enter: number, leave: number] {
  const across = [box.x, box.x + box.width].map((x) => (x - from.x) / (to.x - from.x));
  const down = [box.y, box.y + box.height].map((y) => (y - from.y) / (to.y - from.y));
  return [Math.max(0, Math.min(...across), Math.min(...down)), Math.min(1, Math.max(...across), Math.max(...down))];
}

/** The line from a point to its card. It passes behind the other cards, so that it strikes out no text. */
export function leaderPath(point: CardAnchor, card: Rectangle, cards: readonly Rectangle[]): string {
  const end = nearestIn(card, point);
  const at = (share: number): string => `${point.x + share * (end.x - point.x)} ${point.y + share * (end.y - point.y)}`;
  const hidden = cards
    .filter((other) => other !== card)
    .map((other) => intervalIn(other, point, end))
    .filter(([enter, leave]) => enter < leave)
    .sort(([a], [b]) => a - b);
  return `M${at(0)}${hidden.map(([enter, leave]) => `L${at(enter)}M${at(leave)}`).join('')}L${at(1)}`;
}
