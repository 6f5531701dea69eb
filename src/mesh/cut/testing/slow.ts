import type { Mesh, Vec3 } from '../../model/mesh.ts';
import type { Patch } from '../../model/patch.ts';
import type { Plane } from '../../model/plane.ts';
import type { Selection } from '../../model/selection.ts';
import { addScaled, cross, distance, norm, pointAt, subtract } from '../../model/vec3.ts';
import { cornersOf } from './scenes.ts';

// Obvious versions of the kernels, to test them against.

export const keyOf = (items: readonly unknown[]): string => items.map(String).sort().join(' ');

export function planeAt([a, b, c, d]: Plane, [x, y, z]: Vec3): number {
  return a * x + b * y + c * z + d;
}

export function selectedCells(mesh: Mesh, { d, groupOfPart }: Selection): number[] {
  return [...mesh.cells[d].part.keys()].filter((cell) => groupOfPart[mesh.cells[d].part[cell]] >= 0);
}

export function pointsOf(patch: Patch, simplex: number): Vec3[] {
  return cornersOf(patch, simplex).map((v) => pointAt(patch.q, v));
}

/** The length of two points, or the area of a convex polygon of three or four in any order. */
export function measureOf(points: Vec3[]): number {
  if (points.length < 3) return points.length < 2 ? 0 : distance(points[0], points[1]);
  if (points.length === 3) return norm(cross(subtract(points[1], points[0]), subtract(points[2], points[0]))) / 2;
  // The four triangles cover a quadrangle twice.
  return points.reduce((sum, _, k) => sum + measureOf(points.toSpliced(k, 1)), 0) / 2;
}

/** The measure of the zero set of a function of the vertices, and the number of simplices that it takes. */
export function slowLevelSet(mesh: Mesh, selection: Selection, at: (vertex: number) => number): [number, number] {
  const pieces = new Map<string, Vec3[]>();
  for (const cell of selectedCells(mesh, selection)) {
    const corners = cornersOf(mesh.cells[selection.d], cell);
    if (corners.some((v) => !Number.isFinite(at(v))) || corners.every((v) => at(v) === 0)) continue;
    const points = corners.filter((v) => at(v) === 0).map((v) => pointAt(mesh.q, v));
    for (const a of corners.filter((v) => at(v) < 0)) {
      for (const b of corners.filter((v) => at(v) > 0)) {
        const [from, to] = [pointAt(mesh.q, a), pointAt(mesh.q, b)];
        points.push(addScaled(from, subtract(to, from), at(a) / (at(a) - at(b))));
      }
    }
    if (points.length >= selection.d) pieces.set(keyOf(points), points);
  }
  const all = [...pieces.values()];
  return [all.reduce((sum, p) => sum + measureOf(p), 0), all.reduce((sum, p) => sum + p.length - selection.d + 1, 0)];
}

/** "parent: corners" for each facet that one of these simplices alone holds, sorted. */
export function slowSkin(mesh: Mesh, d: number, cells: readonly number[]): string[] {
  const holders = new Map<string, number[]>();
  for (const cell of cells) {
    const points = cornersOf(mesh.cells[d], cell).map((v) => pointAt(mesh.q, v));
    for (const key of points.map((_, k) => keyOf(points.toSpliced(k, 1)))) {
      holders.set(key, [...(holders.get(key) ?? []), cell]);
    }
  }
  return [...holders].flatMap(([key, held]) => (held.length === 1 ? [`${held[0]}: ${key}`] : [])).sort();
}

/** A patch in the form of `slowSkin`. */
export function listed(patch: Patch): string[] {
  return Array.from(patch.parent, (parent, i) => `${parent}: ${keyOf(pointsOf(patch, i))}`).sort();
}

/** The total length of the triangles' wireframe edges, each counted once. */
export function wireframeLength(patch: Patch): number {
  const lengths = new Map<string, number>();
  for (let i = 0; i < patch.count; i++) {
    for (let k = 0; k < 3; k++) {
      const ends = pointsOf(patch, i).toSpliced(k, 1);
      if (((patch.edges?.[i] ?? 7) >> k) & 1) lengths.set(keyOf(ends), measureOf(ends));
    }
  }
  return [...lengths.values()].reduce((sum, length) => sum + length, 0);
}

/** The largest difference between a patch's values and a function of the point and the parent. */
export function valueError(patch: Patch, at: (point: Vec3, parent: number) => number): number {
  return patch.vertices.reduce((worst, v, i) => {
    const expected = at(pointAt(patch.q, v), patch.parent[Math.floor(i / (patch.d + 1))]);
    return Math.max(worst, Math.abs((patch.values?.[v] ?? Number.NaN) - expected));
  }, 0);
}
