import { describe, expect, test } from 'vitest';
import { near } from '../../mesh/testing/near.ts';
import { ALL, cellsOf } from '../testing/requests.ts';
import { flat, RAISED, solid, span, totalLength } from './testing/runners.ts';

describe('cells', () => {
  const cells = cellsOf('u');
  test('a list chooses labels, and hidden ones are left out', async () => {
    expect(span(await flat({ ...cells, labels: '2' }), 0)).toEqual(near([0.5, 1]));
    expect(span(await flat({ ...cells, hidden: ['2:2'] }), 0)).toEqual(near([0, 0.5]));
    expect((await flat({ ...cells, labels: '7' })).error).toBe('The mesh has no triangles with the labels 7.');
    expect((await flat({ ...cells, d: 3 })).error).toBe('The mesh has no tetrahedra.');
  });

  test('a smooth cut ends on its plane, and a cut by cells on their sides', async () => {
    const cut = { ...cells, planes: [[1, 0, 0, -0.3]] };
    expect(span(await solid({ ...cut, clip: 'smooth' }), 0)).toEqual(near([0, 0.3]));
    expect(span(await solid(cut), 0)).toEqual(near([0, 0.5]));
  });

  test('outlines go round each label, and stop at a cut', async () => {
    const outlines = { kind: 'outlines', ...ALL, labels: '1', planes: [] };
    expect(totalLength(await flat(outlines))).toBeCloseTo(3, 5);
    expect(span(await flat({ ...outlines, planes: [[0, 1, 0, -0.4]] }), 1)).toEqual(near([0, 0.4]));
  });

  test('faces go with hidden cells only on request, and stay if no cell is shown', async () => {
    const boundary = { ...cellsOf('u', 1), hidden: ['2:2'] };
    expect(totalLength(await flat(boundary))).toBeCloseTo(4, 5);
    const following = await flat(boundary, { facesFollowCells: true });
    expect([totalLength(following), span(following, 0)]).toEqual(near([2, [0, 0.5]]));
    expect(totalLength(await flat({ ...boundary, hidden: ['2:1', '2:2'] }, { facesFollowCells: true }))).toBeCloseTo(4);
  });

  test('a slice is exploded with the cells that it cuts, and does not move the view', async () => {
    const result = await solid({ kind: 'slice', ...ALL, plane: [0, 0, 1, -0.3], field: 'u' }, { explode: 2 });
    expect([span(result, 0), span(result, 2)]).toEqual(
      near([
        [-0.5, 1.5],
        [0.3, 0.3],
      ]),
    );
    expect(result.bounds).toBeUndefined();
    expect((await solid({ ...cells, explode: 2 })).bounds).toMatchObject(
      near({ min: [-0.5, 0, 0], max: [1.5, 1, 1] }) as object,
    );
  });

  test('only a layer that asks is raised, and missing values rest on the floor', async () => {
    expect(span(await flat(cells, RAISED), 2)).toEqual(near([0, 0]));
    const partial = { ...cellsOf('2 + sqrt(x - 0.5)'), raised: true };
    const result = await flat(partial, { raised: ['2 + sqrt(x - 0.5)'], heightScale: 1 });
    expect([span(result, 2), result.hasNoData]).toEqual(near([[2, 2 + Math.SQRT1_2], true]));
    expect((await flat(cells)).hasNoData).toBe(false);
  });

  test('a vector colours by its length, between bars', async () => {
    expect((await flat(cellsOf('[3*x; 4*x]'))).field).toMatchObject({
      title: '|[3*x; 4*x]|',
      range: { min: 0, max: 5 },
    });
  });
});
