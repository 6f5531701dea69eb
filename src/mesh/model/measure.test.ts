import { describe, expect, it } from 'vitest';
import { cellPatch } from '../surface/cellPatch.ts';
import { gridMesh, meshOf, sample } from '../testing/meshes.ts';
import { bboxOf, groupMeasures, patchIntegral, simplexMeasures } from './measure.ts';
import { select } from './selection.ts';

describe('measures', () => {
  it('measures simplices of every dimension', () => {
    const lists = [[0, 2, 1, 3], [0, 1, 2], [1, 2], [0], [3]];
    const mesh = meshOf(
      3,
      [[0], [3], [0, 4], [1, 1, -5]],
      lists.map((vertices) => ({ vertices })),
    );
    expect(groupMeasures(mesh)).toEqual([10, 6, 5, 2]);
    expect(bboxOf(mesh)).toEqual([0, 3, 0, 4, -5, 0]);
    expect(simplexMeasures(mesh, 4).length).toBe(0);
  });

  it('measures in four dimensions', () => {
    const q = Float64Array.of(0, 0, 0, 0, 2, 0, 0, 0, 1, 3, 0, 0, 1, 1, 4, 0, 1, 1, 1, 5);
    const lists = [
      [0, 1, 2, 3, 4],
      [0, 1, 4],
      [0, 1, 1],
    ];
    const mesh = {
      ...meshOf(
        4,
        Array(5).fill([0]),
        lists.map((vertices) => ({ vertices })),
      ),
      q,
    };
    expect(simplexMeasures(mesh, 4)[0]).toBeCloseTo(5, 12);
    expect([...simplexMeasures(mesh, 2)]).toEqual([expect.closeTo(Math.sqrt(27), 12), 0]);
    expect(bboxOf(mesh)).toEqual([0, 2, 0, 3, 0, 4, 0, 5]);
  });

  it('sums by group', () => {
    const mesh = gridMesh(3, 4, ([x]) => (x < 0.25 ? 1 : 2));
    expect(groupMeasures(mesh)).toEqual([expect.closeTo(0.25, 12), expect.closeTo(0.75, 12)]);
  });

  it('integrates over the simplices that have data', () => {
    const mesh = gridMesh(2, 4);
    const half = sample(mesh, (x) => (x > 0.5 ? Number.NaN : x));
    expect(patchIntegral(cellPatch(mesh, select(mesh, 2), half))).toBeCloseTo(0.125, 12);
  });
});
