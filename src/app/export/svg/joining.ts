import { type Spot, spotAt, straightness } from './pathData.ts';
import { type Polygon, STRIDE } from './polygon.ts';

// Many small pieces become a few long paths.

type Links = Map<Spot, Spot[]>;

export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const entry = map.get(key) ?? make();
  map.set(key, entry);
  return entry;
}

function link(links: Links, from: Spot, to: Spot): void {
  const ends = links.get(from);
  if (ends) ends.push(to);
  else links.set(from, [to]);
}

function unlink(links: Links, from: Spot, to: Spot): boolean {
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
function walk(links: Links, start: Spot, isTwoWay: boolean): Spot[] {
  const spots = [start];
  for (let here = start, ends = links.get(here); ends; ends = links.get(here)) {
    const before = spots[spots.length - 2] ?? here;
    const next = ends.reduce((a, b) => (straightness(before, here, b) > straightness(before, here, a) ? b : a));
    unlink(links, here, next);
    if (isTwoWay) unlink(links, next, here);
    spots.push(next);
    here = next;
    if (isTwoWay ? spots.length >= LONGEST_LINE : here === start) break;
  }
  return spots;
}

/** The union of polygons that do not overlap: a side that two of them share cancels out. */
export class Region {
  private readonly links: Links = new Map();

  add(polygon: Polygon): void {
    let from = spotAt(polygon, polygon.length - STRIDE);
    for (let at = 0; at < polygon.length; at += STRIDE) {
      const to = spotAt(polygon, at);
      if (from !== to && !unlink(this.links, to, from)) link(this.links, from, to);
      from = to;
    }
  }

  /** Closed outlines, with holes running the other way. It empties the region. */
  *paths(): Generator<Spot[]> {
    for (const start of this.links.keys()) while (this.links.has(start)) yield walk(this.links, start, false);
  }
}

/** Segments, each kept once, joined end to end. */
export class Lines {
  private readonly links: Links = new Map();

  has(from: Spot, to: Spot): boolean {
    return this.links.get(from)?.includes(to) ?? false;
  }

  add(from: Spot, to: Spot): void {
    if (from === to || this.has(from, to)) return;
    link(this.links, from, to);
    link(this.links, to, from);
  }

  /** Open lines, and then the loops that are left. It uses up the segments. */
  *paths(): Generator<Spot[]> {
    for (const [start, ends] of this.links) if (ends.length % 2 === 1) yield walk(this.links, start, true);
    for (const start of this.links.keys()) while (this.links.has(start)) yield walk(this.links, start, true);
  }
}
