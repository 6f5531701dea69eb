import type { PointValues, Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { LevelPatch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { blockRanges, byRank } from '../spatial/blockIndex.ts';
import { findLeaves } from '../spatial/boxTree.ts';
import { allocate } from '../spatial/pool.ts';
import { Crossings } from './crossings.ts';
import { levelTolerance } from './levels.ts';
import { march } from './march.ts';
import { classifyByLevel } from './sides.ts';

function addLevel(mesh: Mesh, { groupOfPart }: Selection, data: Float64Array, level: number, out: Crossings): void {
  const { blocks } = out.index;
  const ranked = byRank(blocks, data);
  const tolerance = levelTolerance(data, level);
  const near = findLeaves(
    blockRanges(blocks, data),
    (range, at) => range[at] - level <= tolerance && range[at + 1] - level >= -tolerance,
  );
  const classify = (block: number): number => classifyByLevel(blocks, block, ranked, level, tolerance);
  march({ cells: mesh.cells[3], groupOfPart, blocks, near, classify, faceRule: 'all' }, out);
}

/** The surfaces on which `field` takes the levels, carrying `scalar`. Cells where `field` has no data give none. */
export function isosurface(
  mesh: Mesh,
  selection: Selection,
  field: PointValues,
  levels: readonly number[],
  scalar: Values | null,
): LevelPatch {
  const crossings = new Crossings(mesh, scalar);
  const ends = levels.map((value) => {
    if (selection.d === 3 && mesh.d === 3 && Number.isFinite(value)) {
      addLevel(mesh, selection, field.data, value, crossings);
    }
    return crossings.count;
  });
  const level = allocate(Uint32Array, crossings.count);
  for (let i = 0; i < levels.length; i++) level.fill(i, ends[i - 1] ?? 0, ends[i]);
  return { ...crossings.toPatch(), levels, level };
}
