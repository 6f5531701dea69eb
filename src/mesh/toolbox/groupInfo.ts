import { simplexMetric } from '../analysis/quality.ts';
import { bboxOf, simplexMeasures } from '../model/measure.ts';
import { type Group, type Mesh, strideOf } from '../model/mesh.ts';

/** The toolbox's figures for a mesh or one of its groups. */
export interface GroupInfo {
  readonly dim: number;
  readonly d: number;
  /** The numbers of vertices and of `d`-simplices. */
  readonly nq: number;
  readonly nme: number;
  readonly measure: number;
  /** The longest edge. */
  readonly h: number;
  /** xmin, xmax, ymin, ymax… */
  readonly bbox: number[];
  readonly minVol: number;
  readonly maxVol: number;
}

export function longestEdge(mesh: Mesh): number {
  return simplexMetric(mesh, mesh.d, 'size').reduce((longest, size) => Math.max(longest, size), 0);
}

const BATCH = 2 ** 15;

/** A group's simplices, some at a time, as meshes on the same vertices: copying a large group whole would not fit. */
function* batchesOf(mesh: Mesh, group: Group | null): Generator<Mesh> {
  const cells = mesh.cells[group?.d ?? mesh.d];
  const { d, vertices, part } = cells;
  const isChosen = new Uint8Array(cells.partCount).fill(group ? 0 : 1);
  for (const each of group?.parts ?? []) isChosen[each] = 1;
  const chosen = new Uint32Array(BATCH * (d + 1));
  for (let simplex = 0; simplex < cells.count; ) {
    let length = 0;
    for (; simplex < cells.count && length < chosen.length; simplex++) {
      if (!isChosen[part[simplex]]) continue;
      for (let corner = 0; corner <= d; corner++) chosen[length++] = vertices[simplex * (d + 1) + corner];
    }
    yield {
      ...mesh,
      d,
      cells: mesh.cells.with(d, { ...cells, count: length / (d + 1), vertices: chosen.subarray(0, length) }),
    };
  }
}

/** The mesh's vertices that are marked. */
function markedVertices(mesh: Mesh, isMarked: Uint8Array): Pick<Mesh, 'dim' | 'nq' | 'q'> {
  const stride = strideOf(mesh);
  const q = new Float64Array(stride * isMarked.reduce((count, mark) => count + mark, 0));
  for (let from = 0, to = 0; to < q.length; from++) if (isMarked[Math.floor(from / stride)]) q[to++] = mesh.q[from];
  return { dim: mesh.dim, nq: q.length / stride, q };
}

/** For a group, or with null for the whole mesh and its highest simplices. */
export function groupInfo(mesh: Mesh, group: Group | null): GroupInfo {
  const d = group?.d ?? mesh.d;
  const isUsed = new Uint8Array(mesh.nq);
  let [nme, measure, minVol, maxVol, h] = [0, 0, Infinity, 0, 0];
  for (const batch of batchesOf(mesh, group)) {
    for (const vertex of batch.cells[d].vertices) isUsed[vertex] = 1;
    for (const vol of simplexMeasures(batch, d)) {
      nme++;
      measure += vol;
      minVol = Math.min(minVol, vol);
      maxVol = Math.max(maxVol, vol);
    }
    h = Math.max(h, longestEdge(batch));
  }
  const own = group ? markedVertices(mesh, isUsed) : mesh;
  return { dim: mesh.dim, d, nq: own.nq, nme, measure, h, bbox: bboxOf(own), minVol: Math.min(minVol, maxVol), maxVol };
}
