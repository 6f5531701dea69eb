import { describe, expect, it } from 'vitest';
import { moved, randomOf } from '../cut/testing/scenes.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { addScaled, cross, dot, norm, scale, subtract, unit } from '../model/vec3.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { unshareVertices } from '../surface/patches.ts';
import { gridMesh, meshOf } from '../testing/meshes.ts';
import { outlineShape } from './outline.ts';
import { packShape } from './pack.ts';
import { reliefOf, unpackNormal } from './relief.ts';
import type { Frame, Relief } from './shape.ts';
import { uncoveredFaces } from './uncovered.ts';

const frame: Frame = { centre: [0, 0, 0], radius: 1 };
const plain = { frame, stretch: [1, 1, 1] as Vec3 };

const skinOf = (mesh: Mesh, planes: Plane[] = []) => cellPatch(mesh, select(mesh, mesh.d), null, { planes });

const ballOf = (n: number, height = 1) =>
  moved(gridMesh(3, n), (...point) => {
    const centred = point.map((x) => 2 * x - 1) as Vec3;
    const [x, y, z] = scale(centred, Math.max(...centred.map(Math.abs)) / (norm(centred) || 1));
    return [x, y, height * z];
  });

const cornersOf = ({ count }: Patch) => Array.from({ length: 3 * count }, (_, corner) => corner);
const pointAt = ({ q, vertices }: Patch, corner: number) =>
  [...q.subarray(3 * vertices[corner], 3 * vertices[corner] + 3)] as Vec3;
const cornerAfter = (corner: number, steps: number) => corner - (corner % 3) + ((corner + steps) % 3);
const legsAt = (patch: Patch, corner: number) =>
  [1, 2].map((steps) => unit(subtract(pointAt(patch, cornerAfter(corner, steps)), pointAt(patch, corner))));
const faceNormal = (patch: Patch, corner: number) => unit(cross(legsAt(patch, corner)[0], legsAt(patch, corner)[1]));
const normalAt = ({ normals }: Relief, corner: number) => unpackNormal(normals[corner + Math.floor(corner / 3)]);
const gap = (a: Vec3, b: Vec3) => norm(subtract(a, b));

function creasesOf({ folds }: Relief) {
  return [...folds].filter((side, at) => at % 2 === 0 && folds[at + 1] === side);
}

/** With vertices of their own, and half of the triangles wound the other way. */
function scrambled(patch: Patch, random: () => number): Patch {
  const loose = unshareVertices(patch);
  for (let at = 0; at < loose.vertices.length; at += 3)
    if (random() < 0.5) loose.vertices.subarray(at, at + 3).reverse();
  return loose;
}

describe('reliefOf', () => {
  it.each([1, 3])('keeps the faces of a cube of %d cells flat, and finds its twelve edges', (n) => {
    const patch = scrambled(skinOf(gridMesh(3, n)), randomOf(n));
    const relief = reliefOf(patch, plain);
    for (const corner of cornersOf(patch))
      expect(gap(normalAt(relief, corner), faceNormal(patch, corner))).toBeLessThan(1e-9);
    expect([creasesOf(relief).length, relief.folds.length / 2]).toEqual([12 * n, 12 * n]);
  });

  it.each([1, 2])('gives the mean of the faces around a point, by their angles, seed %d', (seed) => {
    const random = randomOf(seed);
    const bumpy = moved(ballOf(6), (...point) => scale(point, 1 + 0.02 * random()));
    const patch = scrambled(skinOf(bumpy), random);
    const relief = reliefOf(patch, plain);
    const corners = cornersOf(patch);
    const points = corners.map((corner) => pointAt(patch, corner).join());
    for (const corner of corners) {
      let sum: Vec3 = [0, 0, 0];
      for (const other of corners.filter((each) => points[each] === points[corner])) {
        const [normal, [a, b]] = [faceNormal(patch, other), legsAt(patch, other)];
        sum = addScaled(sum, normal, Math.acos(dot(a, b)) * Math.sign(dot(normal, faceNormal(patch, corner))));
      }
      expect(gap(normalAt(relief, corner), unit(sum))).toBeLessThan(0.003);
    }
    expect(creasesOf(relief)).toEqual([]);
  });

  it('gives a disc that is stretched into a ball the normals of a ball', () => {
    const patch = skinOf(ballOf(10, 1e-3));
    const relief = reliefOf(patch, { frame, stretch: [1, 1, 1e3] });
    for (const corner of cornersOf(patch)) {
      const [x, y, z] = pointAt(patch, corner);
      expect(Math.abs(dot(unit(normalAt(relief, corner)), [x, y, 1e3 * z]))).toBeGreaterThan(0.999);
    }
    expect(creasesOf(relief)).toEqual([]);
    expect(creasesOf(reliefOf(patch, plain)).length).toBeGreaterThan(20);
  });

  it('makes no crease where a wall stands behind a flat sheet, or at a collapsed triangle', () => {
    const points = [0, 1, 2, 3, 4].flatMap((y) => [
      [0, y, 0],
      [-1, y, 0],
      [1, y, 0],
      [0, y, -1],
    ]);
    const cells = [0, 4, 8, 12].flatMap((at) =>
      [3, 1, 2].flatMap((wing) => [
        [at, at + 4, at + wing],
        [at + 4, at + 4 + wing, at + wing],
      ]),
    );
    const mesh = meshOf(
      3,
      [...points, points[0]],
      [...cells, [0, 4, 20]].map((vertices) => ({ vertices })),
    );
    const patch = skinOf(mesh);
    const relief = reliefOf(patch, { ...plain, frame: { ...frame, radius: 4 } });
    // Only the rims of the three wings are left.
    expect(creasesOf(relief).length).toBe(3 * (4 + 2));
  });

  it('leaves flat the faces that a cut by whole cells uncovers, with no creases among them', () => {
    const plane: Plane = [0.3, 0.2, 1, -0.1];
    const patch = skinOf(ballOf(8), [plane]);
    const facets = uncoveredFaces(patch, [plane], 1e-9);
    const relief = reliefOf(patch, { ...plain, facets });
    const inside = cornersOf(patch).filter((corner) => norm(pointAt(patch, corner)) < 0.99);
    expect(inside.length).toBeGreaterThan(300);
    for (const corner of inside) expect(gap(normalAt(relief, corner), faceNormal(patch, corner))).toBeLessThan(0.003);
    expect(creasesOf(relief).filter((side) => inside.includes(side))).toEqual([]);
    expect(creasesOf(relief).length).toBeGreaterThan(20);
  });
});

it.each([
  [1, 0],
  [2, 0.5],
])('outlines the edges between faces towards the eye and faces away from it, seed %d, weight %d', (seed, weight) => {
  const random = randomOf(seed);
  const mesh = ballOf(6);
  const patch = scrambled(skinOf(mesh), random);
  const towards = unit([random() - 0.5, random() - 0.5, random() - 0.5]);
  const nameOf = (...ends: number[][]) =>
    ends
      .map((end) => end.map((x) => Math.round(1e3 * x)).join())
      .sort()
      .join(' ');
  const facings = new Map<string, number>();
  for (const corner of cornersOf(patch)) {
    const [point, normal] = [pointAt(patch, corner), faceNormal(patch, corner)];
    const name = nameOf(point, pointAt(patch, cornerAfter(corner, 1)));
    const facing = Math.sign(dot(normal, point) * dot(normal, addScaled(towards, point, -weight)));
    facings.set(name, (facings.get(name) ?? 0) + facing);
  }
  const shape = packShape(patch, { mesh, selection: select(mesh, 3), frame, range: null });
  const { count, points, cells } = outlineShape(shape, reliefOf(patch, plain), { towards, weight });
  const endOf = (at: number) => [...points.subarray(4 * cells[at], 4 * cells[at] + 3)];
  const found = Array.from({ length: count }, (_, i) => nameOf(endOf(4 * i), endOf(4 * i + 1)));
  expect(count).toBeGreaterThan(15);
  expect(found.sort()).toEqual([...facings].flatMap(([name, sum]) => (sum === 0 ? name : [])).sort());
});
