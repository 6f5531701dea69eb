import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Plane } from '../model/plane.ts';
import type { Selection } from '../model/selection.ts';
import { addScaled, cross, dot, scale, unit } from '../model/vec3.ts';
import { createLocator } from '../spatial/locate.ts';
import type { Sites } from './sites.ts';

/** Points tried for each one that is wanted. A region that fills less of its box than this is too slender for a lattice. */
const MOST_TRIES = 60;

/** Two unit vectors across a direction, along the axes of space where they can be. */
export function axesAcross(direction: Readonly<Vec3>): [Vec3, Vec3] {
  const normal = unit(direction);
  const first = unit(cross(Math.abs(normal[1]) > 0.9 ? [0, 0, 1] : [0, 1, 0], normal));
  return [first, cross(normal, first)];
}

/** The distance between neighbours, when so many points share a region evenly. */
export function spacingOf({ d, measure }: Sites, count: number): number {
  return (measure / count) ** (1 / d);
}

function extentsAlong(sites: Sites, axes: readonly Vec3[]): { min: number; max: number }[] {
  const extents = axes.map(() => ({ min: Infinity, max: -Infinity }));
  const point: Vec3 = [0, 0, 0];
  for (let site = 0; site < sites.parent.length; site++) {
    sites.position(site, point);
    for (let k = 0; k < axes.length; k++) {
      const along = dot(point, axes[k]);
      extents[k].min = Math.min(extents[k].min, along);
      extents[k].max = Math.max(extents[k].max, along);
    }
  }
  return extents;
}

/** However slender a region is, it gets this share of the points. */
const LEAST_SHARE = 1 / 6;

/**
 * How many of `most` points a region has room for, with at most `along` of them in a row as long as its diagonal. A
 * slender region is small on screen, so as many as fill a square would be specks there.
 */
export function roomFor(region: Sites, most: number, along: number): number {
  const extents = extentsAlong(region, [...axesAcross([0, 0, 1]), [0, 0, 1]]);
  const diagonal = Math.hypot(...extents.map(({ min, max }) => max - min));
  return Math.min(most, Math.max(LEAST_SHARE * most, region.measure * (along / diagonal) ** region.d || 0));
}

/**
 * About `count` points of a square lattice, in the selected cells or on their slice by a plane, whatever the size of
 * the cells. `region` holds the vertices of that place. Null where it is too slender for the lattice to cover it.
 */
export function latticeSites(
  mesh: Mesh,
  { d, groupOfPart }: Selection,
  plane: Plane | null,
  region: Sites,
  count: number,
): Sites | null {
  const spacing = spacingOf(region, count);
  const across: Vec3 = plane ? [plane[0], plane[1], plane[2]] : [0, 0, 1];
  const axes = region.d === 3 ? [...axesAcross(across), across] : axesAcross(across);
  const rows = extentsAlong(region, axes).map(({ min, max }) => ({
    middle: (min + max) / 2,
    length: Math.max(1, Math.round((max - min) / spacing)),
  }));
  if (!(spacing > 0 && rows.reduce((tries, { length }) => tries * length, 1) <= MOST_TRIES * count)) return null;
  let points: Vec3[] = [scale(across, plane ? -plane[3] / dot(across, across) : 0)];
  rows.forEach(({ middle, length }, k) => {
    const offsets = Array.from({ length }, (_, i) => middle + (i - (length - 1) / 2) * spacing);
    points = points.flatMap((point) => offsets.map((offset) => addScaled(point, axes[k], offset)));
  });
  const locate = createLocator(mesh, d);
  const inside = points.flatMap((point) => {
    const simplex = locate(point)?.simplex;
    return simplex !== undefined && groupOfPart[mesh.cells[d].part[simplex]] >= 0 ? { point, simplex } : [];
  });
  if (inside.length < count / 2) return null;
  return {
    ...region,
    parent: Uint32Array.from(inside, ({ simplex }) => simplex),
    position: (site, out) => void Object.assign(out, inside[site].point),
  };
}
