import { expect, test } from 'vitest';
import type { Shape } from '../../mesh/draw/shape.ts';
import { square } from '../../mesh/testing/labelledFiles.ts';
import { cellsOf, opened, SETUP } from '../testing/requests.ts';
import type { Job } from './table.ts';

/** Where the corners of a shape's triangles are drawn. */
function cornersIn(shape: Shape | undefined): number[][] {
  if (!shape) return [];
  const { count, cells, points, frame } = shape;
  return Array.from({ length: 3 * count }, (_, corner) => {
    const vertex = cells[4 * Math.floor(corner / 3) + (corner % 3)];
    return frame.centre.map((centre, axis) => centre + frame.radius * points[4 * vertex + axis]);
  });
}

test('an exploded label moves as one body, by the factor times its distance from the centre', async () => {
  const { update } = await opened({ 'square.msh': String(square({}, 2).bytes) });
  const { results } = await update({ job: { ...cellsOf('u'), explode: 2 } as Job }, { ...SETUP, explode: 2 });
  // The halves have their middles a quarter from the centre, so each moves by a half.
  const places = cornersIn(results[0][1].shape).map(([x]) => Math.round(1000 * x) / 1000 + 0);
  expect(new Set(places)).toEqual(new Set([-0.5, 0, 1, 1.5]));
});

test('a raised field stands at its value times the height scale', async () => {
  const { update } = await opened([2, 2]);
  const setup = { ...SETUP, definitions: [{ name: 'u', formula: 'x + 2*y' }], raised: ['u'], heightScale: 0.25 };
  const { results } = await update({ job: { ...cellsOf('u'), raised: true } as Job }, setup);
  const corners = cornersIn(results[0][1].shape);
  expect(corners).toHaveLength(24);
  for (const [x, y, z] of corners) expect(z).toBeCloseTo(0.25 * (x + 2 * y), 5);
});
