import { simplexMetric } from '../analysis/quality.ts';
import { extract } from '../derive/subMesh.ts';
import { bboxOf, simplexMeasures } from '../model/measure.ts';
import type { Group, Mesh } from '../model/mesh.ts';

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

/** For a group, or with null for the whole mesh and its highest simplices. */
export function groupInfo(mesh: Mesh, group: Group | null): GroupInfo {
  const isChosen = ({ d, label }: Group): boolean => d === group?.d && label === group.label;
  const own = group ? extract({ ...mesh, fields: [] }, isChosen).mesh : mesh;
  const { dim, d, nq } = own;
  const vols = simplexMeasures(own, d);
  let [measure, minVol, maxVol] = [0, vols[0] ?? 0, 0];
  for (let i = 0; i < vols.length; i++) {
    measure += vols[i];
    minVol = Math.min(minVol, vols[i]);
    maxVol = Math.max(maxVol, vols[i]);
  }
  return { dim, d, nq, nme: vols.length, measure, h: longestEdge(own), bbox: bboxOf(own), minVol, maxVol };
}
