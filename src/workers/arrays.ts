import type { Mesh } from '../mesh/model/mesh.ts';
import type { MeshView } from '../mesh/toolbox/meshView.ts';
import { SiMesh } from '../mesh/toolbox/siMesh.ts';
import { Latest } from './Latest.ts';

/** A few rows of the toolbox's arrays. */
export interface ArrayPage {
  readonly first: number;
  readonly rows: number;
  readonly vertices: readonly { q: number[]; toGlobal: number; toParent: number }[];
  readonly simplices: readonly { me: number[]; vol: number }[];
}

const PAGE_ROWS = 8;
const lastView = new Latest<MeshView>();

/** Of the group with this index; any other index means the whole mesh. */
export function arrayPage(mesh: Mesh, group: number, first: number): ArrayPage {
  const { dim, d, nq, nme, q, me, vols, toGlobal, toParent } = lastView.get([mesh, group], () => {
    const whole = new SiMesh(mesh);
    return whole.sTh[group] ?? whole;
  });
  const rowsOf = (count: number): number[] =>
    Array.from({ length: Math.min(PAGE_ROWS, count - first) }, (_, i) => first + i);
  return {
    first,
    rows: Math.max(nq, nme),
    vertices: rowsOf(nq).map((v) => ({
      q: [...q.subarray(dim * v, dim * (v + 1))],
      toGlobal: toGlobal[v],
      toParent: toParent[v],
    })),
    simplices: rowsOf(nme).map((s) => ({ me: [...me.subarray((d + 1) * s, (d + 1) * (s + 1))], vol: vols[s] })),
  };
}
