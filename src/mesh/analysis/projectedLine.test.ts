import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../formats/testing/reading.ts';
import { compileFormula } from '../formula/evaluate.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { type Grid, gmshBox, mshText, sideBySide } from '../testing/elements.ts';
import { lengthInside, profile } from './profile.ts';
import { courseThroughData } from './profileLine.ts';

const meshFrom = (grid: Grid) => read({ 'a.msh': mshText(grid) });
const along = (mesh: Mesh, formula: string, from: Vec3, to: Vec3, axis: number | null = 2) =>
  profile(mesh, select(mesh, 2), compileFormula(mesh, formula), from, to, axis);
const courseOn = (mesh: Mesh, formula: string) => courseThroughData(mesh, compileFormula(mesh, formula));

test.each([
  ['quadratic triangles', 9, (x: number, y: number) => x * x - x * y],
  ['twisted quadrangles', 3, (x: number, y: number) => x * y],
  ['a roof of flat triangles', 2, (x: number) => Math.abs(x - 0.5)],
])('on %s, the points are those of the true surface', async (_, type, height) => {
  const mesh = await meshFrom(gmshBox(type, 4, ([x, y]) => [x, y, height(x, y)]));
  const result = along(mesh, 'z', [0, 0.1, 2], [1, 0.8, 3]);
  expect([result.runs.length, lengthInside(result)]).toEqual([1, expect.closeTo(result.length, 10)]);
  for (const { distance, position, values } of result.runs[0]) {
    const t = distance / result.length;
    const z = height(t, 0.1 + 0.7 * t);
    expect([...position, ...values]).toEqual([t, 0.1 + 0.7 * t, z, z].map((each) => expect.closeTo(each, 10)));
  }
});

test('the nearest sheet is taken, and the curve breaks where that ends', async () => {
  const floor = gmshBox(2, 3);
  const shelf = gmshBox(2, 2, ([x, y]) => [0.25 + x / 4, y, 1]);
  const mesh = await meshFrom(sideBySide(floor, shelf));
  const stretches = (z: number) =>
    along(mesh, 'z', [0, 0.4, z], [1, 0.4, z]).runs.map((run) =>
      [run[0].distance, run[run.length - 1].distance, run[0].values[0]].map((x) => Number(x.toFixed(12))).join(),
    );
  expect(stretches(0.4)).toEqual(['0,1,0']);
  expect(stretches(0.5)).toEqual(['0,0.25,0', '0.25,0.5,1', '0.5,1,0']);
  expect(along(mesh, 'z', [0.3, 0.4, 0], [0.3, 0.4, 1]).runs).toEqual([]);
});

test('a new plot spans the top of a sphere, and a line through the centre keeps to one half', async () => {
  const mesh = await read({ 'a.msh': readFileSync('public/samples/sphere-eight-parts.msh', 'utf8') });
  const course = courseOn(mesh, 'x+z');
  const top = along(mesh, 'z', ...course);
  expect([course[2], top.runs.length, top.length]).toEqual([2, 1, expect.closeTo(2, 1)]);
  // At the corners of the box, the ends would be out of view.
  expect(course[0][2]).toBeLessThan(0.25);
  expect(Math.min(...top.runs[0].map(({ values }) => values[0]))).toBeGreaterThan(-1e-9);
  expect(along(mesh, 'z', [-2, 0.13, 0], [2, -0.31, 0]).runs).toHaveLength(1);
});

test('a slanted plate keeps a straight line, and a short tube is not projected along its own axis', async () => {
  expect(courseOn(await meshFrom(gmshBox(2, 4, ([x, y]) => [x, y, x + 2 * y])), 'x')[2]).toBeNull();
  const tube = await meshFrom(gmshBox(2, 16, ([a, z]) => [Math.cos(2 * Math.PI * a), Math.sin(2 * Math.PI * a), z]));
  const course = courseOn(tube, 'x');
  expect([course[2], lengthInside(along(tube, 'x', ...course))]).toEqual([1, expect.closeTo(2, 10)]);
});
