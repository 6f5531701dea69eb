import { expect, test } from 'vitest';
import { slice } from '../cut/slice.ts';
import { mapMesh } from '../derive/map.ts';
import { evaluate } from '../formula/evaluate.ts';
import type { Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { pointAt, subtract } from '../model/vec3.ts';
import { gridMesh } from '../testing/meshes.ts';
import { stretched } from '../view/projection.ts';
import { arrows } from './arrows.ts';
import { drawnMesh, drawnPoints } from './drawnSpace.ts';
import { streamlines } from './streamlines.ts';

/** 1 by 1/64, and drawn as the unit square. */
const strip = mapMesh(gridMesh(2, 6), ['x', 'y/64']);
const stretch: Vec3 = [1, 64, 1];

const near = (numbers: Iterable<number>) => [...numbers].map((each) => expect.closeTo(each, 10));
const pointsOf = ({ q, nq }: Patch) => Array.from({ length: nq }, (_, vertex) => pointAt(q, vertex));

test('a strip that is drawn as a square has the arrows of a square', () => {
  const [thin, square] = [
    { mesh: strip, vector: '[64; 1]', stretch },
    { mesh: gridMesh(2, 6), vector: '[1; 1]' },
  ].map(({ mesh, vector, ...rest }) => {
    const selection = select(mesh, 2);
    const even = { density: 1, selection, plane: null };
    return arrows(mesh, selection, evaluate(mesh, vector), { frequency: null, scale: 1, scalar: null, even, ...rest });
  });
  expect(thin.count).toBe(18 * 18);
  expect([...drawnPoints(thin.q, stretch)]).toEqual(near(square.q));
});

test('vectors of one magnitude are drawn equally long, whichever way they point', () => {
  const vector = evaluate(strip, '[x < 0.4; x >= 0.4]');
  const { q, count } = arrows(strip, select(strip, 2), vector, { frequency: 1, scale: 1, scalar: null, stretch });
  expect(count).toBe(49);
  for (let arrow = 0; arrow < count; arrow++) {
    const tail = pointAt(q, 2 * arrow);
    const drawn = stretched(subtract(pointAt(q, 2 * arrow + 1), tail), stretch);
    expect(drawn).toEqual(near(tail[0] < 0.4 ? [0.9 / 7, 0, 0] : [0, 0.9 / 7, 0]));
  }
});

test.each([
  ['[1; 0]', 1],
  ['[0; 1]', 0],
])('18 lines of %s cross the drawn square, one spacing apart', (formula, axis) => {
  const { lines, q, vertices } = streamlines(strip, select(strip, 2), evaluate(strip, formula), {
    density: 1,
    stretch,
  });
  const places = lines.map(({ first }) => q[3 * vertices[2 * first] + axis] * stretch[axis]).sort((a, b) => a - b);
  expect(places).toEqual(near(Array.from({ length: 18 }, (_, i) => places[0] + i / 18)));
});

test('on a tilted plane, lines follow the true projection, and arrows stand on the plane', () => {
  const cube = gridMesh(3, 3);
  const [selection, vector] = [select(cube, 3), evaluate(cube, '[1; 1; 0]')];
  const plane: Plane = [0, 1, 1, -1];
  const tall: Vec3 = [1, 2, 5];
  const traced = streamlines(cube, selection, vector, { density: 1, plane, stretch: tall });
  expect(traced.lines.length).toBeGreaterThan(10);
  // The projection is [1; 0.5; -0.5].
  for (const { first, count } of traced.lines) {
    const start = traced.vertices[2 * first];
    const [x, y, z] = subtract(pointAt(traced.q, start + count), pointAt(traced.q, start));
    expect([y, z]).toEqual(near([x / 2, -x / 2]));
  }
  const even = { density: 1, selection, plane };
  const options = { frequency: null, scale: 1, scalar: null, even, stretch: tall };
  const tails = pointsOf(arrows(cube, slice(cube, selection, plane, null), vector, options)).filter(
    (_, i) => i % 2 === 0,
  );
  expect(tails.length).toBeGreaterThan(100);
  for (const [, y, z] of [...tails, ...pointsOf(traced)]) expect(y + z).toBeCloseTo(1, 10);
});

test('a mesh is copied once for a stretch, and not at all without one', () => {
  expect(drawnMesh(strip, [1, 1, 1])).toBe(strip);
  expect(drawnMesh(strip, [1, 2, 1]).q).toBe(drawnMesh(strip, [1, 2, 1]).q);
  expect(drawnMesh(strip, [1, 3, 1]).q).toEqual(drawnPoints(strip.q, [1, 3, 1]));
});
