import type { Mesh } from '../model/mesh.ts';
import type { LevelPatch, Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { allocate } from '../spatial/pool.ts';
import { type Frame, GROUP_SHIFT, NO_DATA_BIT, paddedLength, type Shape } from './shape.ts';

export interface PackOptions {
  readonly mesh: Mesh;
  /** Tells the group of each parent simplex. */
  readonly selection: Selection;
  readonly frame: Frame;
  /** The values that matter most, which keep their precision in float32. */
  readonly range: { readonly min: number; readonly max: number } | null;
  /** Coordinates to draw instead of the patch's own. */
  readonly q?: Float64Array;
}

/** Leaves a shader room to add and interpolate in float32. */
const LARGEST = 1e30;

function valueScaling(range: PackOptions['range']): Pick<Shape, 'valueOffset' | 'valueScale'> {
  if (!range || !(range.min <= range.max)) return { valueOffset: 0, valueScale: 1 };
  const valueOffset = Math.min(Math.max(0, range.min), range.max);
  const valueScale = Math.max(range.max - valueOffset, valueOffset - range.min) || Math.abs(valueOffset) || 1;
  return { valueOffset, valueScale };
}

/** Returns whether every number is of ordinary size. */
function packPoints({ nq, values }: Patch, q: Float64Array, shape: Omit<Shape, 'groups'>): boolean {
  const { points, frame, valueOffset, valueScale } = shape;
  const [x0, y0, z0] = frame.centre;
  const shrink = 1 / frame.radius;
  let total = 0;
  for (let v = 0; v < nq; v++) {
    const x = (q[3 * v] - x0) * shrink;
    const y = (q[3 * v + 1] - y0) * shrink;
    const z = (q[3 * v + 2] - z0) * shrink;
    const value = values ? (values[v] - valueOffset) / valueScale : 0;
    points[4 * v] = x;
    points[4 * v + 1] = y;
    points[4 * v + 2] = z;
    points[4 * v + 3] = value;
    total += Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(value);
  }
  return total < LARGEST;
}

function packCells(patch: Patch | LevelPatch, flags: number, cells: Uint32Array): void {
  const { d, count, vertices, edges } = patch;
  if (d === 2) {
    for (let i = 0; i < count; i++) {
      cells[4 * i] = vertices[3 * i];
      cells[4 * i + 1] = vertices[3 * i + 1];
      cells[4 * i + 2] = vertices[3 * i + 2];
      cells[4 * i + 3] = flags | (edges ? edges[i] : 7);
    }
    return;
  }
  const level = 'level' in patch ? patch.level : null;
  for (let i = 0; i < count; i++) {
    cells[4 * i] = vertices[(d + 1) * i];
    cells[4 * i + 1] = vertices[(d + 1) * i + d];
    cells[4 * i + 2] = d === 0 ? vertices[i] : level ? level[i] : 0;
    cells[4 * i + 3] = flags;
  }
}

/** Returns the groups that occur. */
function packGroups({ count, parent, parentDimension }: Patch, options: PackOptions, cells: Uint32Array): number[] {
  const { groupOfPart } = options.selection;
  const { part } = options.mesh.cells[parentDimension];
  const occurs = new Uint8Array(options.mesh.groups.length);
  for (let i = 0; i < count; i++) {
    const group = groupOfPart[part[parent[i]]];
    if (group < 0) continue;
    cells[4 * i + 3] |= group << GROUP_SHIFT;
    occurs[group] = 1;
  }
  return [...occurs.keys()].filter((group) => occurs[group]);
}

/** Flags the simplices without data, and makes every number finite. */
function mend({ d, count, vertices, values }: Patch, points: Float32Array, cells: Uint32Array): void {
  for (let at = 0; at < points.length; at++) points[at] = Math.min(LARGEST, Math.max(-LARGEST, points[at] || 0));
  if (!values) return;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k <= d; k++)
      if (!Number.isFinite(values[vertices[(d + 1) * i + k]])) cells[4 * i + 3] |= NO_DATA_BIT;
  }
}

/** Packs a patch into new arrays that are ready to transfer and to upload. */
export function packShape(patch: Patch | LevelPatch, options: PackOptions): Shape {
  const { d, count, fineness = 1 } = patch;
  const points = allocate(Float32Array, paddedLength(patch.nq)).fill(0, 4 * patch.nq);
  const cells = allocate(Uint32Array, paddedLength(count)).fill(0, 4 * count);
  const shape = { d, count, fineness, frame: options.frame, points, cells, ...valueScaling(options.range) };
  // Looking up each parent's part misses the cache in a large mesh, and is needless where all are of one group.
  const { groupOfPart } = options.selection;
  const sole = groupOfPart.find((group) => group >= 0) ?? 0;
  const isMixed = count > 0 && groupOfPart.some((group) => group >= 0 && group !== sole);
  packCells(patch, isMixed ? 0 : sole << GROUP_SHIFT, cells);
  if (!packPoints(patch, options.q ?? patch.q, shape)) mend(patch, points, cells);
  return { ...shape, groups: isMixed ? packGroups(patch, options, cells) : count > 0 ? [sole] : [] };
}
