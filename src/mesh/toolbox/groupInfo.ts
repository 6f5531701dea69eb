import { simplexMetric } from '../analysis/quality.ts';
import { selectedSimplices } from '../analysis/selected.ts';
import { nodesOfElements } from '../elements/nodes.ts';
import { bboxOf, simplexMeasures, straightMeasures } from '../model/measure.ts';
import { type Group, type Mesh, strideOf } from '../model/mesh.ts';
import { select } from '../model/selection.ts';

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
function* batchesOf(mesh: Mesh, group: Group | null): Generator<[batch: Mesh, measures: Iterable<number>]> {
  const cells = mesh.cells[group?.d ?? mesh.d];
  const { d, vertices, part } = cells;
  const isChosen = new Uint8Array(cells.partCount).fill(group ? 0 : 1);
  for (const each of group?.parts ?? []) isChosen[each] = 1;
  const chosen = new Uint32Array(BATCH * (d + 1));
  const bent = cells.elementNodes && simplexMeasures(mesh, d);
  for (let simplex = 0; simplex < cells.count; ) {
    let length = 0;
    const measures: number[] = [];
    for (; simplex < cells.count && length < chosen.length; simplex++) {
      if (!isChosen[part[simplex]]) continue;
      if (bent) measures.push(bent[simplex]);
      for (let corner = 0; corner <= d; corner++) chosen[length++] = vertices[simplex * (d + 1) + corner];
    }
    const own = { ...cells, count: length / (d + 1), vertices: chosen.subarray(0, length) };
    const batch = { ...mesh, d, cells: mesh.cells.with(d, own) };
    yield [batch, bent ? measures : straightMeasures(batch, d)];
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
  for (const [batch, measures] of batchesOf(mesh, group)) {
    for (const vertex of batch.cells[d].vertices) isUsed[vertex] = 1;
    for (const vol of measures) {
      nme++;
      measure += vol;
      minVol = Math.min(minVol, vol);
      maxVol = Math.max(maxVol, vol);
    }
    h = Math.max(h, longestEdge(batch));
  }
  if (group && mesh.cells[d].elementNodes) {
    const chosen = selectedSimplices(mesh, select(mesh, d, [group.label]));
    for (const node of nodesOfElements(mesh.cells[d], chosen)) isUsed[node] = 1;
  }
  const own = group ? markedVertices(mesh, isUsed) : mesh;
  return { dim: mesh.dim, d, nq: own.nq, nme, measure, h, bbox: bboxOf(own), minVol: Math.min(minVol, maxVol), maxVol };
}
