import { type GridPoint, gridPointAt, straightness } from './pathData.ts';
import { type Polygon, STRIDE } from './polygon.ts';

// Many small pieces become a few long paths.

type Links = Map<GridPoint, GridPoint[]>;

export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const entry = map.get(key) ?? make();
  map.set(key, entry);
  return entry;
}

function link(links: Links, from: GridPoint, to: GridPoint): void {
  const ends = links.get(from);
  if (ends) ends.push(to);
  else links.set(from, [to]);
}

function unlink(links: Links, from: GridPoint, to: GridPoint): boolean {
  const ends = links.get(from);
  const index = ends?.indexOf(to) ?? -1;
  if (!ends || index < 0) return false;
  if (ends.length === 1) links.delete(from);
  else ends.splice(index, 1);
  return true;
}

/** A path through a whole mesh is cut after so many points, since viewers and editors choke on longer ones. */
const LONGEST_LINE = 20_000;

/** Uses up links from `start` on, as straight as it can. */
function walk(links: Links, start: GridPoint, isTwoWay: boolean): GridPoint[] {
  const points = [start];
  for (let here = start, ends = links.get(here); ends; ends = links.get(here)) {
    const before = points[points.length - 2] ?? here;
    const next = ends.reduce((a, b) => (straightness(before, here, b) > straightness(before, here, a) ? b : a));
    unlink(links, here, next);
    if (isTwoWay) unlink(links, next, here);
    points.push(next);
    here = next;
    if (isTwoWay ? points.length >= LONGEST_LINE : here === start) break;
  }
  return points;
}

/** The union of polygons that do not overlap: a side that two of them share cancels out. */
export class Region {
  private readonly links: Links = new Map();

  add(polygon: Polygon): void {
    let from = gridPointAt(polygon, polygon.length - STRIDE);
    for (let at = 0; at < polygon.length; at += STRIDE) {
      const to = gridPointAt(polygon, at);
      if (from !== to && !unlink(this.links, to, from)) link(this.links, from, to);
      from = to;
    }
  }

  /** Closed outlines, with holes running the other way. It empties the region. */
  *paths(): Generator<GridPoint[]> {
    for (const start of this.links.keys()) while (this.links.has(start)) yield walk(this.links, start, false);
  }
}

/** Segments, each kept once, joined end to end. */
export class JoinedLines {
  private readonly links: Links = new Map();

  has(from: GridPoint, to: GridPoint): boolean {
    return this.links.get(from)?.includes(to) ?? false;
  }

  add(from: GridPoint, to: GridPoint): void {
    if (from === to || this.has(from, to)) return;
    link(this.links, from, to);
    link(this.links, to, from);
  }

  /** Open lines, and then the loops that are left. It uses up the segments. */
  *paths(): Generator<GridPoint[]> {
    for (const [start, ends] of this.links) if (ends.length % 2 === 1) yield walk(this.links, start, true);
    for (const start of this.links.keys()) while (this.links.has(start)) yield walk(this.links, start, true);
  }
}
