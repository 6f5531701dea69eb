import { type Box, boxOf, overlap, type Polygon, STRIDE, Z } from './polygon.ts';

/** A face, as something that stands in front of others. */
export interface Screen extends Box {
  readonly isOpaque: boolean;
  readonly nearest: number;
  /**
   * What it covers is where a·x + b·y + c·z + d is positive for each four numbers here:
   * behind its plane, and then inside each of its sides.
   */
  readonly walls: readonly number[];
}

/** In pixels: faces that are closer than this in depth coincide, and neither covers the other. */
export const SAME_DEPTH = 0.01;

export function screenOf(polygon: Polygon, isOpaque: boolean): Screen {
  const sides: number[] = [];
  let [nx, ny, nz, nearest] = [0, 0, 0, -Infinity];
  for (let at = 0; at < polygon.length; at += STRIDE) {
    const next = (at + STRIDE) % polygon.length;
    const [x, y, z] = [polygon[at] - polygon[0], polygon[at + 1] - polygon[1], polygon[at + Z] - polygon[Z]];
    const dx = polygon[next] - polygon[at];
    const dy = polygon[next + 1] - polygon[at + 1];
    const dz = polygon[next + Z] - polygon[at + Z];
    nx += y * dz - z * dy;
    ny += z * dx - x * dz;
    nz += x * dy - y * dx;
    nearest = Math.max(nearest, polygon[at + Z]);
    const length = Math.hypot(dx, dy);
    if (length > 1e-7) sides.push(-dy / length, dx / length, 0, (dy * polygon[at] - dx * polygon[at + 1]) / length);
  }
  const [a, b] = [-nx / nz, -ny / nz];
  const { left, top, right, bottom } = boxOf(polygon);
  const walls = [a, b, -1, polygon[Z] - a * polygon[0] - b * polygon[1], ...sides];
  return { left, top, right, bottom, isOpaque, nearest, walls };
}

export function heightOver(walls: readonly number[], wall: number, polygon: Polygon, at: number): number {
  return (
    walls[wall] * polygon[at] + walls[wall + 1] * polygon[at + 1] + walls[wall + 2] * polygon[at + Z] + walls[wall + 3]
  );
}

const LEAF_SIZE = 8;

/** A tree of boxes, whose branches are built when they are first searched. */
export class Screens implements Box {
  readonly left: number = Infinity;
  readonly top: number = Infinity;
  readonly right: number = -Infinity;
  readonly bottom: number = -Infinity;
  private readonly nearest: number = -Infinity;
  private branches: Screens[] | null = null;

  constructor(private readonly screens: readonly Screen[]) {
    for (const screen of screens) {
      this.left = Math.min(this.left, screen.left);
      this.top = Math.min(this.top, screen.top);
      this.right = Math.max(this.right, screen.right);
      this.bottom = Math.max(this.bottom, screen.bottom);
      this.nearest = Math.max(this.nearest, screen.nearest);
    }
  }

  /** Those whose boxes meet the polygon's, and that reach in front of some of it. */
  before(polygon: Polygon): Screen[] {
    let farthest = Infinity;
    for (let at = Z; at < polygon.length; at += STRIDE) farthest = Math.min(farthest, polygon[at]);
    const found: Screen[] = [];
    this.search(boxOf(polygon), farthest + SAME_DEPTH, found);
    return found;
  }

  private search(box: Box, depth: number, found: Screen[]): void {
    if (this.nearest <= depth || !overlap(this, box)) return;
    if (this.screens.length <= LEAF_SIZE) {
      for (const screen of this.screens) if (screen.nearest > depth && overlap(screen, box)) found.push(screen);
      return;
    }
    this.branches ??= this.halves().map((half) => new Screens(half));
    for (const branch of this.branches) branch.search(box, depth, found);
  }

  private halves(): (readonly Screen[])[] {
    const { screens } = this;
    const isWide = this.right - this.left > this.bottom - this.top;
    const place = (box: Box): number => (isWide ? box.left + box.right : box.top + box.bottom);
    const mean = screens.reduce((sum, screen) => sum + place(screen), 0) / screens.length;
    const halves: Screen[][] = [[], []];
    for (const screen of screens) halves[place(screen) < mean ? 0 : 1].push(screen);
    const middle = screens.length >> 1;
    return halves.every((half) => half.length > 0) ? halves : [screens.slice(0, middle), screens.slice(middle)];
  }
}
