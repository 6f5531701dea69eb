import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { levelMeasures } from '../model/measure.ts';
import { select } from '../model/selection.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { isosurface } from './isosurface.ts';
import { anyLabels, anyMesh, RUNS, randomOf } from './testing/scenes.ts';
import { keyOf, pointsOf, slowLevelSet, valueError } from './testing/slow.ts';

const cube = gridMesh(3, 20);
const all = select(cube, 3);
const radius = sample(cube, (x, y, z) => Math.hypot(x - 0.5, y - 0.5, z - 0.5));

describe('isosurface', () => {
  it('gives spheres their areas, and carries another field', () => {
    const spheres = isosurface(
      cube,
      all,
      radius,
      [0.45, 2, 0.3],
      sample(cube, (x, y) => x - y),
    );
    const [outer, none, inner] = levelMeasures(spheres);
    expect(outer / (4 * Math.PI * 0.45 ** 2)).toBeCloseTo(1, 2);
    expect(inner / (4 * Math.PI * 0.3 ** 2)).toBeCloseTo(0.993, 2);
    expect(none).toBe(0);
    expect(valueError(spheres, ([x, y]) => x - y)).toBeLessThan(1e-14);
  });

  it('is watertight to the last bit, across blocks and through vertices', () => {
    const sphere = isosurface(cube, all, radius, [0.25], null);
    const holders = new Map<string, number>();
    for (let i = 0; i < sphere.count; i++) {
      for (const key of [0, 1, 2].map((k) => keyOf(pointsOf(sphere, i).toSpliced(k, 1)))) {
        holders.set(key, (holders.get(key) ?? 0) + 1);
      }
    }
    expect(new Set(holders.values())).toEqual(new Set([2]));
  });

  it('gives the border of a region at the level, and nothing for a constant', () => {
    const terrace = sample(cube, (x) => Math.min(0, x - 0.25) + Math.max(0, x - 0.75));
    expect(levelMeasures(isosurface(cube, all, terrace, [0], null))[0]).toBeCloseTo(2, 10);
    expect(
      isosurface(
        cube,
        all,
        sample(cube, () => 3),
        [3, Number.NaN],
        null,
      ).count,
    ).toBe(0);
  });

  it(`agrees with a slow version on fields with ties and gaps (seed ${RUNS.seed})`, () => {
    const property = fc.property(anyMesh(3), anyLabels, fc.nat(), (mesh, labels, seed) => {
      const random = randomOf(seed);
      const field = sample(mesh, () => [0, 1, 1, 1, 2, 2, 3, 0, Number.NaN, Infinity][Math.floor(9.3 * random())]);
      const selection = select(mesh, 3, labels);
      const levels = [1, 0, 1.5];
      const surfaces = isosurface(mesh, selection, field, levels, field);
      levels.forEach((level, i) => {
        const [area, count] = slowLevelSet(mesh, selection, (v) => field.data[v] - level);
        expect(levelMeasures(surfaces)[i]).toBeCloseTo(area, 9);
        expect(surfaces.level.filter((index) => index === i).length).toBe(count);
      });
      expect(surfaces.q.every(Number.isFinite)).toBe(true);
    });
    fc.assert(property, RUNS);
  });
});
