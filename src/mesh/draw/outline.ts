import type { Vec3 } from '../model/mesh.ts';
import { nextCorner, previousCorner } from './Sewing.ts';
import { paddedLength, type Relief, type Shape } from './shape.ts';

/** The eye in a shape's frame, at `towards / weight`. The weight of an orthographic one is zero. */
export interface Viewpoint {
  readonly towards: Readonly<Vec3>;
  readonly weight: number;
}

/** The sides whose two faces are seen on the same hand of them. A crease has one face twice, and always is. */
function outlineSides({ points: p, cells }: Shape, { folds }: Relief, { towards, weight }: Viewpoint): number[] {
  const pointAt = (corner: number): number => 4 * cells[corner + ((corner / 3) | 0)];
  const sides: number[] = [];
  for (let at = 0; at < folds.length; at += 2) {
    const side = folds[at];
    const a = pointAt(side);
    const b = pointAt(nextCorner(side));
    const c = pointAt(previousCorner(side));
    const d = pointAt(previousCorner(folds[at + 1]));
    const sightX = towards[0] - weight * p[a];
    const sightY = towards[1] - weight * p[a + 1];
    const sightZ = towards[2] - weight * p[a + 2];
    const x = (p[b + 1] - p[a + 1]) * sightZ - (p[b + 2] - p[a + 2]) * sightY;
    const y = (p[b + 2] - p[a + 2]) * sightX - (p[b] - p[a]) * sightZ;
    const z = (p[b] - p[a]) * sightY - (p[b + 1] - p[a + 1]) * sightX;
    const first = x * (p[c] - p[a]) + y * (p[c + 1] - p[a + 1]) + z * (p[c + 2] - p[a + 2]);
    const second = x * (p[d] - p[a]) + y * (p[d + 1] - p[a + 1]) + z * (p[d + 2] - p[a + 2]);
    if (first * second >= 0) sides.push(side);
  }
  return sides;
}

/** A surface's creases, rims and silhouettes, as segments with the values and groups of their faces. */
export function outlineShape(shape: Shape, relief: Relief, viewpoint: Viewpoint): Shape {
  const sides = outlineSides(shape, relief, viewpoint);
  const points = new Float32Array(paddedLength(2 * sides.length));
  const cells = new Uint32Array(paddedLength(sides.length));
  sides.forEach((side, segment) => {
    const triangle = Math.floor(side / 3);
    for (let end = 0; end < 2; end++) {
      const vertex = shape.cells[4 * triangle + ((side + end) % 3)];
      for (let k = 0; k < 4; k++) points[8 * segment + 4 * end + k] = shape.points[4 * vertex + k];
      cells[4 * segment + end] = 2 * segment + end;
    }
    cells[4 * segment + 3] = shape.cells[4 * triangle + 3];
  });
  return { ...shape, d: 1, count: sides.length, points, cells, relief: undefined };
}
