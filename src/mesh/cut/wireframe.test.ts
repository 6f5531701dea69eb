import { describe, expect, it } from 'vitest';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { cutSubdivided } from '../subdivide/cuts.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { gmshBox, mshText, open } from '../testing/elements.ts';
import { snapPlane } from './planeSide.ts';
import { slice } from './slice.ts';
import { randomOf } from './testing/scenes.ts';
import { measureOf, pointsOf } from './testing/slow.ts';

// A hexahedron is cut as six tetrahedra, whose diagonals must not show. The mesh here is the cube [0, 2]³ in eight unit
// cubes, so the faces of its elements are exactly where a coordinate is a whole number.

/** The numbers of the vertices decide how each hexahedron is split, so the seed shuffles them. */
async function cubes(seed: number): Promise<Mesh> {
  const { points, cells } = gmshBox(5, 2, (point) => point.map((x) => 2 * x));
  const keys = points.map(randomOf(seed));
  const order = [...points.keys()].sort((a, b) => keys[a] - keys[b]);
  const shuffled = {
    points: order.map((old) => points[old]),
    cells: cells.map((cell) => ({ ...cell, nodes: cell.nodes.map((old) => order.indexOf(old)) })),
  };
  return (await open({ 'cubes.msh': mshText(shuffled) })).mesh;
}

/** Whether the side of a triangle from `a` to `b` is where it meets a face of an element, other than one it lies in. */
function isOnElementFace(a: Vec3, b: Vec3, opposite: Vec3): boolean {
  return [0, 1, 2].some((axis) => {
    const isOnFace = (point: Vec3): boolean => Math.abs(point[axis] - Math.round(a[axis])) < 1e-9;
    return isOnFace(a) && isOnFace(b) && !isOnFace(opposite);
  });
}

/** The sides that are drawn must be those on the faces of elements, and have this length in all. */
function expectWireframe(patch: Patch, length: number): void {
  const drawn = new Map<string, number>();
  const wanted = new Set<string>();
  for (let triangle = 0; triangle < patch.count; triangle++) {
    const corners = pointsOf(patch, triangle);
    corners.forEach((opposite, corner) => {
      const [a, b] = corners.toSpliced(corner, 1);
      const key = [a, b]
        .map((end) => end.map((x) => Math.round(1e6 * x)).join())
        .sort()
        .join(' to ');
      if (((patch.edges?.[triangle] ?? 7) >> corner) & 1) drawn.set(key, measureOf([a, b]));
      if (isOnElementFace(a, b, opposite)) wanted.add(key);
    });
  }
  expect([...drawn.keys()].sort()).toEqual([...wanted].sort());
  expect([...drawn.values()].reduce((sum, each) => sum + each, 0)).toBeCloseTo(length, 10);
}

/** The unit edges on the surface of a box with these sides. */
const boxEdges = (a: number, b: number, c: number): number => 4 * (a * b + b * c + c * a);

describe.each([1, 2, 3, 4])('the wireframe of hexahedra (seed %d)', async (seed) => {
  const mesh = await cubes(seed);
  const all = select(mesh, 3);

  it.each<[string, Plane, number]>([
    ['between two layers of vertices', [0, 0, 1, -0.25], 6 * 2],
    ['along faces of the elements', [1, 0, 0, -1], 6 * 2],
    ['along the boundary', [0, 1, 0, 0], 6 * 2],
    ['through edges and diagonals', [1, 1, 0, -2], 3 * 2 + 3 * 2 * Math.SQRT2],
    ['across the other diagonals', [1, -1, 0, 0], 3 * 2 + 3 * 2 * Math.SQRT2],
    ['off a corner', [1, 1, 1, -0.5], 3 * 0.5 * Math.SQRT2],
    ['in a hexagon of six triangles', [1, 1, 1, -3], 12 * Math.SQRT2],
    ['in a triangle that crosses four elements', [1, 1, 1, -1.5], 3 * (1.5 + 0.5) * Math.SQRT2],
  ])('on a slice %s', (_, plane, length) => {
    const flipped: Plane = [-plane[0], -plane[1], -plane[2], -plane[3]];
    for (const side of [plane, flipped]) {
      expectWireframe(slice(mesh, all, side, null), length);
      // Curved elements and fields of higher order are cut through smaller tetrahedra.
      for (const divisions of [2, 3]) {
        expectWireframe(cutSubdivided(mesh, all, snapPlane(mesh, side), null, divisions, 'sheet'), length);
      }
    }
  });

  it.each<[string, Plane[], number]>([
    ['no plane', [], boxEdges(2, 2, 2)],
    ['a plane that leaves one layer', [[0, 0, 1, -0.25]], boxEdges(2, 2, 1)],
    ['a plane that leaves one element', [[1, 1, 1, -0.5]], boxEdges(1, 1, 1)],
    // Six cubes in an L have 22 squares on their surface, and so 44 edges.
    ['a plane that leaves a step', [[1, 1, 0, -1.5]], 44],
    [
      'two planes',
      [
        [1, 0, 0, -0.5],
        [0, -1, 0, 1.5],
      ],
      boxEdges(1, 1, 2),
    ],
  ])('on whole cells cut by %s', (_, planes, length) => {
    expectWireframe(cellPatch(mesh, all, null, { planes }), length);
  });

  it.each<[string, Plane[], number]>([
    // The grids of the base and the cap, and eight upright lines. The second also has the ring at z = 1.
    ['in the first layer', [[0, 0, 1, -0.25]], 2 * 12 + 8 * 0.25],
    ['in the second layer', [[0, 0, 1, -1.75]], 2 * 12 + 8 * 1.75 + 8],
    ['along faces of the elements', [[0, 0, 1, -1]], boxEdges(2, 2, 1)],
    ['at a corner', [[1, 1, 1, -0.5]], 3 * 0.5 + 3 * 0.5 * Math.SQRT2],
    // A prism: three triangular rings, six upright lines, and two unit lines across each end.
    ['through edges and diagonals', [[1, 1, 0, -2]], 3 * (4 + 2 * Math.SQRT2) + 6 * 2 + 2 * 2],
    // A bar of 0.5 × 0.25 × 2: three rings and three upright lines. The crease between the caps is on no element's face.
    [
      'by two planes',
      [
        [1, 0, 0, -0.5],
        [0, 1, 0, -0.25],
      ],
      3 * 1.5 + 3 * 2,
    ],
  ])('on a smooth clip %s', (_, planes, length) => {
    expectWireframe(cellPatch(mesh, all, null, { planes, clip: 'smooth' }), length);
  });
});
