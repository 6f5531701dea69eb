import { boxOf, isSliver, lengthOf, overlap, type Polygon, STRIDE, split, stretchOf } from './polygon.ts';
import { heightOver, SAME_DEPTH, type Screen, type Screens } from './Screens.ts';

// Hidden parts are cut away exactly, so no order of whole faces is needed: there is none where slices cross.

/** Parts of faces under the same number of veils never overlap, and those under more are painted first. */
export interface Part {
  readonly polygon: Polygon;
  /** How many translucent faces are in front of it. */
  readonly veils: number;
}

const HIDDEN = Infinity;
/** In pixels. */
const TOUCHING = 1e-5;
const SHORTEST = 0.01;
/** A face behind more screens than this is taken half by half, so that no step is long. */
const MOST_AT_ONCE = 200;

function mayCover({ walls }: Screen, polygon: Polygon): boolean {
  for (let wall = 0; wall < walls.length; wall += 4) {
    const least = wall === 0 ? SAME_DEPTH : TOUCHING;
    let at = 0;
    while (at < polygon.length && heightOver(walls, wall, polygon, at) <= least) at += STRIDE;
    if (at === polygon.length) return false;
  }
  return true;
}

function cutBy({ walls }: Screen, polygon: Polygon): { covered: Polygon; clear: Polygon[] } | null {
  const clear: Polygon[] = [];
  let covered = polygon;
  // The plane comes last, so that it cuts only inside the screen.
  for (let wall = walls.length - 4; wall >= 0; wall -= 4) {
    const [outside, inside] = split(covered, (p, at) => heightOver(walls, wall, p, at));
    if (!inside) return null;
    if (outside && !isSliver(outside)) clear.push(outside);
    covered = inside;
  }
  return clear.length > 0 && isSliver(covered) ? null : { covered, clear };
}

function divide(polygon: Polygon, screens: readonly Screen[], veils: number): Part[] {
  const box = boxOf(polygon);
  const waiting = screens.filter((screen) => overlap(screen, box) && mayCover(screen, polygon));
  while (waiting.length > 0) {
    // One from the middle leaves about half of the others on either side.
    const [screen] = waiting.splice(waiting.length >> 1, 1);
    const cut = cutBy(screen, polygon);
    if (!cut) continue;
    const parts = screen.isOpaque ? [{ polygon: cut.covered, veils: HIDDEN }] : divide(cut.covered, waiting, veils + 1);
    for (const clear of cut.clear) for (const part of divide(clear, waiting, veils)) parts.push(part);
    return parts.every((part) => part.veils === parts[0].veils) ? [{ polygon, veils: parts[0].veils }] : parts;
  }
  return [{ polygon, veils }];
}

/** What can be seen of a convex polygon, in batches that are each quick to find. */
export function* visibleParts(polygon: Polygon, screens: Screens): Generator<Part[]> {
  const near = screens.before(polygon).filter((screen) => mayCover(screen, polygon));
  const { left, top, right, bottom } = boxOf(polygon);
  if (near.length <= MOST_AT_ONCE || Math.max(right - left, bottom - top) < 0.5) {
    yield divide(polygon, near, 0).filter((part) => part.veils !== HIDDEN);
    return;
  }
  const [axis, middle] = right - left > bottom - top ? [0, (left + right) / 2] : [1, (top + bottom) / 2];
  for (const half of split(polygon, (p, at) => p[at + axis] - middle)) if (half) yield* visibleParts(half, screens);
}

/** In pixels: a face gives way to a line by this much of its slope, as it does in the window. */
const GIVE = 1.5;

function coveredShares({ walls }: Screen, segment: Polygon): [from: number, to: number] | null {
  let [from, to] = [0, 1];
  for (let wall = 0; wall < walls.length && from < to; wall += 4) {
    const give = wall === 0 ? GIVE * Math.max(Math.abs(walls[0]), Math.abs(walls[1])) : 0;
    const start = heightOver(walls, wall, segment, 0) - give;
    const end = heightOver(walls, wall, segment, STRIDE) - give;
    if (start <= 0 && end <= 0) return null;
    if (start < 0) from = Math.max(from, start / (start - end));
    if (end < 0) to = Math.min(to, start / (start - end));
  }
  return from < to ? [from, to] : null;
}

/** A line that runs behind the side between two faces must be behind one of them, not both or neither. */
const NUDGE = [0.0013, 0.0007];

/** What can be seen of a segment's middle line, in order. */
export function visibleStretches(segment: Polygon, screens: Screens): Part[] {
  const nudged = segment.map((entry, at) => entry + (NUDGE[at % STRIDE] ?? 0));
  const changes: [share: number, opaque: number, veils: number][] = [[1, 0, 0]];
  for (const screen of screens.before(nudged)) {
    const shares = coveredShares(screen, nudged);
    const [opaque, veils] = screen.isOpaque ? [1, 0] : [0, 1];
    if (shares) changes.push([shares[0], opaque, veils], [shares[1], -opaque, -veils]);
  }
  const least = Math.min(0.25, SHORTEST / lengthOf(segment));
  const runs: { from: number; to: number; veils: number }[] = [];
  let [from, opaque, veils] = [0, 0, 0];
  for (const [share, moreOpaque, moreVeils] of changes.sort((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    const state = opaque > 0 ? HIDDEN : veils;
    if (last && (last.veils === state || share - from < least)) last.to = share;
    else if (share - from >= least || share === 1) runs.push({ from: last?.to ?? 0, to: share, veils: state });
    [from, opaque, veils] = [share, opaque + moreOpaque, veils + moreVeils];
  }
  return runs
    .filter((run) => run.veils !== HIDDEN)
    .map((run) => ({ polygon: stretchOf(segment, run.from, run.to), veils: run.veils }));
}
