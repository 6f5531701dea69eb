import type { Mesh } from '../model/mesh.ts';
import type { Connectivity } from '../surface/facets.ts';
import { type Blocks, boundBlocks, buildBlocks } from './blocks.ts';
import type { BoxTree } from './boxTree.ts';
import { type PairCache, remember, rememberPair } from './memo.ts';

export interface BlockIndex {
  readonly blocks: Blocks;
  readonly boxes: BoxTree;
}

const blocksOfCells = new WeakMap<Uint32Array, Blocks>();
const boxTrees: PairCache<BoxTree> = new WeakMap();
const rangeTrees: PairCache<BoxTree> = new WeakMap();

/** Blocks stay compact when a mesh is warped or mapped, so new coordinates cost new boxes only. */
export function indexSimplices(cells: Connectivity, q: Float64Array): BlockIndex {
  const blocks = remember(blocksOfCells, cells.vertices, () => buildBlocks(cells, q));
  return { blocks, boxes: rememberPair(boxTrees, blocks, q, () => boundBlocks(blocks, q, 3)) };
}

/** The index of the simplices of dimension `d`, in a space of at most three dimensions. Built on the first call. */
export function blockIndex(mesh: Mesh, d: number): BlockIndex {
  return indexSimplices(mesh.cells[d] ?? { d, count: 0, vertices: new Uint32Array(0) }, mesh.q);
}

/** The range of a scalar at the vertices in each block. Built on the first call. */
export function blockRanges(blocks: Blocks, data: Float64Array): BoxTree {
  return rememberPair(rangeTrees, blocks, data, () => boundBlocks(blocks, data, 1));
}
