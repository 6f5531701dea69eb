import { expect, it } from 'vitest';
import { type Item, paint } from '../../../figure/items.ts';
import { PALETTES } from '../../../figure/palette.ts';
import { randomOf } from '../../../mesh/cut/testing/scenes.ts';
import { paddedLength, type Shape, TEXTURE_WIDTH } from '../../../mesh/draw/shape.ts';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { plainLook } from '../../../scene/layers/looks.ts';
import { showing } from '../../studio/testing/showing.ts';
import { DrawSplitter } from './draws.ts';
import { uniformValues } from './uniforms.ts';

function randomItem(d: number, count: number, nq: number, seed: number): Item {
  const random = randomOf(seed);
  const words = () => new Uint32Array(paddedLength(count)).map(() => nq * random());
  const shape: Shape = {
    d,
    count,
    frame: { centre: [0, 0, 0], radius: 1 },
    points: new Float32Array(paddedLength(nq)).map(random),
    cells: words(),
    relief: d === 2 ? { normals: words(), folds: new Uint32Array() } : undefined,
    fineness: 1,
    valueOffset: 0,
    valueScale: 1,
    groups: [],
  };
  return { ...paint(plainLook('ink'), shape, null, PALETTES.light, false), slot: 'a', layerId: null, shape, rank: 0 };
}

/** All that the shaders read for each simplex. */
function simplicesOf({ d, count, points, cells, relief }: Shape): string[] {
  const texel = (array: Float32Array | Uint32Array, index: number) => array.subarray(4 * index, 4 * index + 4).join();
  return Array.from({ length: count }, (_, i) =>
    [...cells.subarray(4 * i, 4 * i + 4)]
      .map((word, k) => (k <= d ? texel(points, word) : word))
      .concat(relief ? texel(relief.normals, i) : [])
      .join(),
  );
}

it.each([
  [0, 5000, 9000],
  [1, 3000, 9000],
  [2, 2000, 9000],
  [2, 4097, 100],
])('splits %d-simplices, %d of them on %d points, into textures of one row', (d, count, nq) => {
  const item = randomItem(d, count, nq, count);
  const draws = new DrawSplitter(1).drawsOf([item]);
  const shapes = draws.map((draw) => draw.item.shape);
  const arrays = shapes.flatMap(({ points, cells, relief }) => [points, cells, relief?.normals ?? cells]);
  expect(new Set(arrays.map((array) => array.length))).toEqual(new Set([4 * TEXTURE_WIDTH]));
  expect(shapes.flatMap(simplicesOf)).toEqual(simplicesOf(item.shape));
  expect(new Set(draws.map(({ key }) => key)).size).toBe(3);
});

it('keeps a draw within 30 million vertices, and splits a shape once only', () => {
  const splitter = new DrawSplitter(16384);
  const shapesOf = (item: Item) => splitter.drawsOf([item]).map((draw) => draw.item.shape);
  // A marker takes 48 vertices.
  const markers = randomItem(0, 625_001, 10, 1);
  expect(shapesOf(markers).map(({ count }) => count)).toEqual([625_000, 1]);
  expect(shapesOf({ ...markers })[0]).toBe(shapesOf(markers)[0]);
  const small = randomItem(2, 5000, 5000, 1);
  expect(shapesOf(small)[0]).toBe(small.shape);
});

it('gives faces and edges each their own opacity', async () => {
  const { figure } = await showing(square({}, 2), { layers: [{ kind: 'mesh', opacity: 0.5, edgeOpacity: 0.25 }] });
  const canvas = { left: 0, top: 0, ...figure.area, pixelRatio: 1 };
  expect(uniformValues(figure.items[0], figure, canvas)).toMatchObject({ opacity: 0.5, edgeOpacity: 0.25 });
});
