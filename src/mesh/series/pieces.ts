import { centreOf, cornersOf } from '../analysis/probe.ts';
import { weld } from '../derive/weld.ts';
import { gmsh } from '../formats/gmsh/format.ts';
import { partitionMark } from '../formats/gmsh/partitions.ts';
import { sizeOf } from '../formats/io/source.ts';
import { readMesh } from '../formats/read.ts';
import { vtk } from '../formats/vtk/format.ts';
import { areEqual } from '../model/grow.ts';
import { bboxOf } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import { createLocator } from '../spatial/locate.ts';
import { type Member, statedTimeOf, unlessInputError } from './members.ts';

// Numbered files may be the steps of a series or the pieces of a parallel run, and their names seldom say which.

const SAMPLES = 32;
/** Pieces may overlap by a layer of cells. */
const MOST_SHARED = 0.2;

function shareInside(a: Mesh, b: Mesh): number {
  const locate = createLocator(a, a.d);
  const { count } = b.cells[b.d];
  const centres = Array.from({ length: SAMPLES }, (_, i) =>
    centreOf(b, cornersOf(b, b.d, Math.floor(((i + 0.5) * count) / SAMPLES))),
  );
  return centres.filter((centre) => locate(centre)).length / SAMPLES;
}

/** Whether the two meshes' boxes meet at a side, an edge or a corner, and no more. */
function boxesAbut(a: Mesh, b: Mesh): boolean {
  const [one, other] = [a, b].map((mesh) => bboxOf({ ...mesh, dim: 3 }));
  const overlaps = [0, 2, 4].flatMap((k) => {
    const width = Math.min(one[k + 1] - one[k], other[k + 1] - other[k]);
    return width > 0 ? (Math.min(one[k + 1], other[k + 1]) - Math.max(one[k], other[k])) / width : [];
  });
  return Math.abs(Math.min(...overlaps)) < 1e-6;
}

function shareVertex(a: Mesh, b: Mesh): boolean {
  const q = new Float64Array(a.q.length + b.q.length);
  q.set(a.q);
  q.set(b.q, a.q.length);
  const all = new Uint32Array(a.nq + b.nq).map((_, vertex) => vertex);
  return weld(q, 3, all).some((first, vertex) => vertex >= a.nq && first < a.nq);
}

/** Steps cover the same place, or are the same cells moved; pieces lie side by side. */
function lieSideBySide(a: Mesh, b: Mesh): boolean {
  if (a.d !== b.d) return true;
  if (areEqual(a.cells[a.d].vertices, b.cells[b.d].vertices)) return boxesAbut(a, b);
  return shareInside(a, b) <= MOST_SHARED && (a.d === Math.max(a.dim, b.dim) || shareVertex(a, b));
}

/** Reading two files of this size would delay the first picture. */
const LARGE_BYTES = 2 ** 24;
const countsOf = ({ entry }: Member): string | undefined =>
  /NumberOfPoints="\s*\d+"\s+NumberOfCells="\s*\d+"|^POINTS \d+/m.exec(entry.file.head)?.[0];

/** Whether two mesh files are pieces of one mesh. `isHinted` says that their names suggest so. */
export async function arePieces(a: Member, b: Member, isHinted = false): Promise<boolean> {
  if (a.entry.role !== 'mesh' || b.entry.role !== 'mesh' || a.entry.format !== b.entry.format) return false;
  if (a.entry.format === gmsh) {
    const mark = await partitionMark(a.entry.file);
    return mark !== null && mark !== (await partitionMark(b.entry.file));
  }
  if (a.entry.format !== vtk || a.firstPiece) return false;
  const time = await statedTimeOf(a);
  if (time !== undefined && time !== (await statedTimeOf(b))) return false;
  if (isHinted) return true;
  if (sizeOf(a.sources[0]) > LARGE_BYTES && countsOf(a) !== undefined && countsOf(a) === countsOf(b)) return false;
  const one = await readMesh(a.sources).catch(unlessInputError);
  const other = one && (await readMesh(b.sources).catch(unlessInputError));
  return one !== undefined && other !== undefined && lieSideBySide(one, other);
}
