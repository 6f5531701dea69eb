import { type Box, overlap } from '../box.ts';
import { boxOf, type Polygon, STRIDE, Z } from './polygon.ts';

/** A face, stored so that it is quick to tell what it hides. */
export interface Occluder extends Box {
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

export function occluderOf(polygon: Polygon, isOpaque: boolean): Occluder {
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

/** A bounding-box tree of occluders. Its branches are built when they are first searched. */
export class Occluders implements Box {
  readonly left: number = Infinity;
  readonly top: number = Infinity;
  readonly right: number = -Infinity;
  readonly bottom: number = -Infinity;
  private readonly nearest: number = -Infinity;
  private branches: Occluders[] | null = null;

  constructor(private readonly occluders: readonly Occluder[]) {
    for (const occluder of occluders) {
      this.left = Math.min(this.left, occluder.left);
      this.top = Math.min(this.top, occluder.top);
      this.right = Math.max(this.right, occluder.right);
      this.bottom = Math.max(this.bottom, occluder.bottom);
      this.nearest = Math.max(this.nearest, occluder.nearest);
    }
  }

  /** Those whose boxes meet the polygon's, and that reach in front of some of it. */
  before(polygon: Polygon): Occluder[] {
    let farthest = Infinity;
    for (let at = Z; at < polygon.length; at += STRIDE) farthest = Math.min(farthest, polygon[at]);
    const found: Occluder[] = [];
    this.search(boxOf(polygon), farthest + SAME_DEPTH, found);
    return found;
  }

  private search(box: Box, depth: number, found: Occluder[]): void {
    if (this.nearest <= depth || !overlap(this, box)) return;
    if (this.occluders.length <= LEAF_SIZE) {
      for (const occluder of this.occluders)
        if (occluder.nearest > depth && overlap(occluder, box)) found.push(occluder);
      return;
    }
    this.branches ??= this.halves().map((half) => new Occluders(half));
    for (const branch of this.branches) branch.search(box, depth, found);
  }

  private halves(): (readonly Occluder[])[] {
    const { occluders } = this;
    const isWide = this.right - this.left > this.bottom - this.top;
    const place = (box: Box): number => (isWide ? box.left + box.right : box.top + box.bottom);
    const mean = occluders.reduce((sum, occluder) => sum + place(occluder), 0) / occluders.length;
    const halves: Occluder[][] = [[], []];
    for (const occluder of occluders) halves[place(occluder) < mean ? 0 : 1].push(occluder);
    const middle = occluders.length >> 1;
    return halves.every((half) => half.length > 0) ? halves : [occluders.slice(0, middle), occluders.slice(middle)];
  }
}
