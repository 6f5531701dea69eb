import type { Vec3 } from '../model/mesh.ts';

/** Boxes that share a key only cost a few more comparisons. */
const keyOf = (i: number, j: number, k: number): number =>
  Math.imul(i, 73_856_093) ^ Math.imul(j, 19_349_663) ^ Math.imul(k, 83_492_791);

/** A growing set of points, sorted into boxes to find those near a place. */
export class PointGrid<Point extends { readonly position: Readonly<Vec3> }> {
  private readonly boxes = new Map<number, Point[]>();

  /** Searches are quickest when they reach about as far as `boxSize`. */
  constructor(private readonly boxSize: number) {}

  add(point: Point): void {
    const [x, y, z] = point.position;
    const key = keyOf(this.boxOf(x), this.boxOf(y), this.boxOf(z));
    const box = this.boxes.get(key);
    if (box) box.push(point);
    else this.boxes.set(key, [point]);
  }

  /** Whether a point that `counts` is nearer than `reach`. */
  hasNear([x, y, z]: Readonly<Vec3>, reach: number, counts?: (point: Point) => boolean): boolean {
    const isNear = (point: Point): boolean => {
      const at = point.position;
      return (at[0] - x) ** 2 + (at[1] - y) ** 2 + (at[2] - z) ** 2 < reach * reach && (!counts || counts(point));
    };
    for (let i = this.boxOf(x - reach); i <= this.boxOf(x + reach); i++)
      for (let j = this.boxOf(y - reach); j <= this.boxOf(y + reach); j++)
        for (let k = this.boxOf(z - reach); k <= this.boxOf(z + reach); k++)
          if (this.boxes.get(keyOf(i, j, k))?.some(isNear)) return true;
    return false;
  }

  private boxOf(coordinate: number): number {
    return Math.floor(coordinate / this.boxSize);
  }
}
