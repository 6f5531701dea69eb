import type { Pixel } from '../../../figure/picking.ts';

/** Two pixels, moved evenly away from each other until they are `least` apart. */
export function apart(a: Pixel, b: Pixel, least: number): [Pixel, Pixel] {
  const gap = Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (!(gap < least)) return [a, b];
  const [x, y] = gap > 1e-3 ? [(b[0] - a[0]) / gap, (b[1] - a[1]) / gap] : [1, 0];
  const by = (least - gap) / 2;
  return [
    [a[0] - by * x, a[1] - by * y],
    [b[0] + by * x, b[1] + by * y],
  ];
}
