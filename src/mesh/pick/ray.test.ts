import { describe, expect, it } from 'vitest';
import { randomOf } from '../cut/testing/scenes.ts';
import { pointsOf } from '../cut/testing/slow.ts';
import type { Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { addScaled, distance, subtract } from '../model/vec3.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { gridMesh } from '../testing/meshes.ts';
import { castRay } from './ray.ts';

const cube = gridMesh(3, 10);
const skin = cellPatch(cube, select(cube, 3), null);

describe('castRay', () => {
  it('hits the near face where it aims, at vertices and edges too (seed 3)', () => {
    const random = randomOf(3);
    for (let trial = 0; trial < 300; trial++) {
      const coordinate = (): number => (random() < 0.5 ? random() : Math.floor(11 * random()) / 10);
      const target: Vec3 = [coordinate(), coordinate(), 1];
      const origin: Vec3 = [3 * random() - 1, 3 * random() - 1, 2 + random()];
      const hit = castRay(skin, skin.q, origin, subtract(target, origin)) ?? expect.unreachable();
      const point = pointsOf(skin, hit.simplex).reduce((sum, p, k) => addScaled(sum, p, hit.weights[k]), [0, 0, 0]);
      expect(hit.distance).toBeCloseTo(distance(origin, target), 9);
      expect(distance(point, target)).toBeLessThan(1e-9);
    }
  });

  it('hits from inside, and nothing behind or beside the ray', () => {
    expect(castRay(skin, skin.q, [0.5, 0.5, 0.25], [0, 0, 5])?.distance).toBeCloseTo(0.75, 12);
    expect(castRay(skin, skin.q, [0.5, 0.5, 2], [0, 0, 1])).toBeNull();
    expect(castRay(skin, skin.q, [1.01, 0.5, 2], [0, 0, -1])).toBeNull();
  });

  it('follows the drawn coordinates', () => {
    const doubled = skin.q.map((x) => 2 * x);
    expect(castRay(skin, doubled, [1.5, 1.5, 5], [0, 0, -1])?.distance).toBeCloseTo(3, 12);
  });
});
