import { IndexList } from '../model/grow.ts';
import type { Simplices } from '../model/mesh.ts';
import { BLOCK_CELLS, BLOCK_VERTICES, type Blocks, LOCAL_BITS } from '../spatial/blocks.ts';
import { batchEdges, batchParent, batchVertices, setBatchVertex } from './batch.ts';
import { ABOVE, BELOW, HAS_FACE_ON, ON, POINTS, SIDE_OUTLINE, TRIANGLE_COUNT } from './cases.ts';
import type { Crossings } from './crossings.ts';
import { addLevelFaces, type FaceRule } from './levelFaces.ts';
import { type Classifier, offsets, sides } from './sides.ts';

/** The zero set of a function that is linear on each tetrahedron. */
export interface LevelSet {
  readonly cells: Simplices;
  /** Per part, negative where it is left out. */
  readonly groupOfPart: Int32Array;
  readonly blocks: Blocks;
  /** The blocks that it may touch. */
  readonly near: readonly number[];
  readonly classify: Classifier;
  readonly faceRule: FaceRule;
}

// One block at a time. The loops below avoid branches, which a cut through random cells would mispredict.
// `| 0` spares them the checks for overflow, and taking four cells at once those of the array.
/** The cells that are met: their position in the block above their case. */
const met = new Int32Array(BLOCK_CELLS + 1);
/** Per local edge, its latest output vertex, which is this block's own if it is not before the block's first. */
const vertexOfEdge = new Int32Array(BLOCK_VERTICES * BLOCK_VERTICES);
const newEdges = new Int32Array(4 * BLOCK_CELLS + 1);

/** A generous guess at what one block gives, so that the output seldom has to grow. */
const TYPICAL_TRIANGLES = 32;

const IS_MET = TRIANGLE_COUNT.map((triangles, code) => (triangles > 0 ? 1 : HAS_FACE_ON[code]));

const LOCAL = BLOCK_VERTICES - 1;

function caseOf(c: number): number {
  const low = sides[c & LOCAL] | (sides[(c >> 8) & LOCAL] << 2);
  return (low | (sides[(c >> 16) & LOCAL] << 4) | (sides[(c >> 24) & LOCAL] << 6)) & 255;
}

function noteCell(count: number, position: number, code: number): number {
  met[count] = (position << 8) | code;
  return (count + IS_MET[code]) | 0;
}

function findMet(corners: Int32Array, first: number, end: number): number {
  const cells = (end - first) | 0;
  let count = 0;
  let i = 0;
  for (; i < cells - 3; i = (i + 4) | 0) {
    const at = (first + i) | 0;
    const a = caseOf(corners[at]);
    const b = caseOf(corners[(at + 1) | 0]);
    const c = caseOf(corners[(at + 2) | 0]);
    const d = caseOf(corners[(at + 3) | 0]);
    count = noteCell(noteCell(noteCell(noteCell(count, i, a), i | 1, b), i | 2, c), i | 3, d);
  }
  for (; i < cells; i++) count = noteCell(count, i, caseOf(corners[first + i]));
  return count;
}

function keepSelected({ cells: { part }, groupOfPart, blocks }: LevelSet, first: number, count: number): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    met[kept] = met[i];
    kept += ~groupOfPart[part[blocks.cell[first + (met[i] >> 8)]]] >>> 31;
  }
  return kept;
}

/** Edge bits for a polygon's triangles (0, 1, 2) and, in the next three bits, (0, 2, 3). */
function wireframeOf(code: number, outline: number): number {
  const drawn = (side: number): number => (outline & SIDE_OUTLINE[4 * code + side] ? 1 : 0);
  const first = drawn(1) | (drawn(0) << 2);
  return TRIANGLE_COUNT[code] === 1 ? first | (drawn(2) << 1) : first | (drawn(2) << 3) | (drawn(3) << 4);
}

const FULL_WIREFRAME = TRIANGLE_COUNT.map((_, code) => wireframeOf(code, 0xffff));

/** The output vertex of a point of `POINTS` in the cell with these corners: `next` if this block has none yet. */
function weld(corners: number, point: number, first: number, next: number): number {
  const edge = (((corners >> ((point & 3) << 3)) & LOCAL) << LOCAL_BITS) | ((corners >> ((point & 12) << 1)) & LOCAL);
  const known = vertexOfEdge[edge];
  const vertex = known ^ ((known ^ next) & ((known - first) >> 31));
  vertexOfEdge[edge] = vertex;
  newEdges[(next - first) | 0] = edge;
  return vertex;
}

/**
 * Adds the triangles of the cut cells to the batch. Returns the number of new vertices, and leaves in `newEdges` the
 * mesh edges that they lie on.
 */
function addTriangles(set: LevelSet, first: number, count: number, out: Crossings, touching: IndexList): number {
  const { corners, cell: cellAt } = set.blocks;
  const { outline } = set.cells;
  const firstVertex = (out.nq + out.batchNq) | 0;
  let nq = firstVertex;
  let triangle = out.batchCount | 0;
  for (let i = 0; i < count; i++) {
    const entry = met[i];
    const code = entry & 255;
    const at = (first + (entry >> 8)) | 0;
    const cell = cellAt[at];
    const triangles = TRIANGLE_COUNT[code];
    if (triangles === 0) {
      touching.push(cell);
      touching.push(code);
      continue;
    }
    // Two triangles are always written; the next cell overwrites the second if it is not wanted.
    const wireframe = outline === null ? FULL_WIREFRAME[code] : wireframeOf(code, outline[cell]);
    batchParent[triangle] = batchParent[(triangle + 1) | 0] = cell;
    batchEdges[triangle] = wireframe & 7;
    batchEdges[(triangle + 1) | 0] = wireframe >> 3;
    const to = Math.imul(3, triangle);
    triangle = (triangle + triangles) | 0;

    const local = corners[at];
    const points = POINTS[code];
    const a = weld(local, points, firstVertex, nq);
    nq = (nq + +(a === nq)) | 0;
    batchVertices[to] = batchVertices[(to + 3) | 0] = a;
    const b = weld(local, points >> 8, firstVertex, nq);
    nq = (nq + +(b === nq)) | 0;
    batchVertices[(to + 1) | 0] = b;
    const c = weld(local, points >> 16, firstVertex, nq);
    nq = (nq + +(c === nq)) | 0;
    batchVertices[(to + 2) | 0] = batchVertices[(to + 4) | 0] = c;
    const d = weld(local, points >> 24, firstVertex, nq);
    nq = (nq + +(d === nq)) | 0;
    batchVertices[(to + 5) | 0] = d;
  }
  out.batchCount = triangle;
  return nq - firstVertex;
}

/** Every edge runs from below to above, so blocks that share one compute the very same point. */
function addVertices(vertex: Uint32Array, first: number, count: number, out: Crossings): void {
  const { q } = out.index;
  const { pointData, batchNq } = out;
  for (let i = 0; i < count; i++) {
    const from = newEdges[i] >> LOCAL_BITS;
    const to = newEdges[i] & LOCAL;
    const t = from === to ? 0 : offsets[from] / (offsets[from] - offsets[to]);
    setBatchVertex((batchNq + i) | 0, q, pointData, vertex[(first + from) | 0] | 0, vertex[(first + to) | 0] | 0, t);
  }
  out.batchNq += count;
}

/** Marching tetrahedra: appends the level set to `out`, with vertices shared within each block. */
export function march(set: LevelSet, out: Crossings): void {
  const { cellStart, corners, vertexStart, vertex } = set.blocks;
  const isPartial = set.groupOfPart.some((group) => group < 0);
  const touching = new IndexList();
  vertexOfEdge.fill(-1);
  out.reserve(TYPICAL_TRIANGLES * set.near.length, TYPICAL_TRIANGLES * set.near.length);
  for (const block of set.near) {
    const seen = set.classify(block);
    if (seen === 1 << BELOW || seen === 1 << ABOVE || (seen === 1 << ON && set.faceRule === 'all')) continue;
    let count = findMet(corners, cellStart[block] | 0, cellStart[block + 1] | 0);
    if (isPartial) count = keepSelected(set, cellStart[block], count);
    out.prepare(2 * count, 4 * count);
    addVertices(vertex, vertexStart[block] | 0, addTriangles(set, cellStart[block] | 0, count, out, touching), out);
  }
  addLevelFaces(set.cells, touching.toArray(), set.faceRule, out);
  out.flush();
}
