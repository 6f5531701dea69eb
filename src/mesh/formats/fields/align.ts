import { InputError } from '../../model/errors.ts';
import type { Values } from '../../model/field.ts';
import { idAt, type Mesh, type Simplices } from '../../model/mesh.ts';
import { IdIndex } from '../build/ids.ts';
import { type Family, type Shape, SIMPLICES } from '../build/shapes.ts';
import { originOf } from '../build/split.ts';
import { counted } from '../io/text.ts';
import type { FieldRows, Target } from './rows.ts';
import { remembered } from './weights.ts';

/** The number of the file's elements of one dimension; none for derived simplices. */
export function elementCount(cells: Simplices | undefined): number {
  if (!cells || cells.elementIds === null) return 0;
  return cells.element ? cells.element[cells.count - 1] + 1 : cells.count;
}

function shapeAt(cells: Simplices): (element: number) => Shape {
  const shapes = originOf(cells)?.shapes;
  return (element) => (shapes ? shapes.at(element) : SIMPLICES[cells.d]);
}

function mismatch(rows: FieldRows, has: string): InputError {
  return new InputError(
    `${rows.file} has ${counted(rows.count, 'row')} of values, but the mesh has ${has}. It may belong to another mesh.`,
  );
}

/** Per vertex or element, its row or -1, and how many rows were claimed. */
interface Match {
  readonly rowOf: Int32Array;
  readonly claimed: number;
}

function matchIds(index: IdIndex, count: number, ids: Mesh['vertexIds'], cells?: Simplices): Match {
  const rowOf = new Int32Array(count);
  let claimed = 0;
  for (let i = 0; i < count; i++) {
    rowOf[i] = index.find(idAt(ids, i));
    if (rowOf[i] >= 0) claimed++;
  }
  const aliases = cells && originOf(cells)?.aliases;
  aliases?.ids.forEach((id, k) => {
    const row = index.find(id);
    if (row < 0) return;
    rowOf[aliases.elements[k]] = row;
    claimed++;
  });
  return { rowOf, claimed };
}

function matchInOrder(rows: FieldRows, cells: Simplices | undefined, family: Family | undefined): Match {
  const rowOf = new Int32Array(elementCount(cells));
  const shapeOf = cells && shapeAt(cells);
  let claimed = 0;
  for (let i = 0; i < rowOf.length; i++) rowOf[i] = !family || shapeOf?.(i).family === family ? claimed++ : -1;
  if (claimed !== rows.count) throw mismatch(rows, counted(claimed, family ? `${family} element` : 'element'));
  return { rowOf, claimed };
}

function gather({ data, components }: FieldRows, rowOf: Int32Array, owner: Uint32Array | null): Float64Array {
  const count = (owner ?? rowOf).length;
  const out = new Float64Array(count * components);
  for (let i = 0; i < count; i++) {
    const row = rowOf[owner ? owner[i] : i];
    for (let k = 0; k < components; k++) out[i * components + k] = row < 0 ? Number.NaN : data[row * components + k];
  }
  return out;
}

function gatherCorners(
  { data, components }: FieldRows,
  { starts, weights }: Extract<Target, { on: 'corners' }>,
  rowOf: Int32Array,
  cells: Simplices,
): Float64Array {
  const corners = cells.d + 1;
  const localNodes = originOf(cells)?.localNodes;
  const shapeOf = shapeAt(cells);
  const weightsOf = remembered(weights);
  const out = new Float64Array(cells.count * corners * components).fill(Number.NaN);
  for (let simplex = 0; simplex < cells.count; simplex++) {
    const element = cells.element ? cells.element[simplex] : simplex;
    const row = rowOf[element];
    const byNode = row < 0 ? null : weightsOf(shapeOf(element), starts[row + 1] - starts[row]);
    for (let corner = 0; byNode && corner < corners; corner++) {
      const at = simplex * corners + corner;
      const own = byNode[localNodes ? localNodes[at] : corner];
      for (let k = 0; k < components; k++) {
        let sum = 0;
        for (let i = 0; i < own.length; i++) if (own[i] !== 0) sum += own[i] * data[(starts[row] + i) * components + k];
        out[at * components + k] = sum;
      }
    }
  }
  return out;
}

function alignToPoints(mesh: Mesh, rows: FieldRows): { values: Values; claimed: number } {
  const { target, count, components, data } = rows;
  if (target.ids === undefined && count !== mesh.nq) throw mismatch(rows, counted(mesh.nq, 'vertex', 'vertices'));
  if (target.ids === undefined || (target.ids === mesh.vertexIds && count === mesh.nq)) {
    return { values: { on: 'points', components, data }, claimed: count };
  }
  const { rowOf, claimed } = matchIds(new IdIndex(target.ids, count), mesh.nq, mesh.vertexIds);
  return { values: { on: 'points', components, data: gather(rows, rowOf, null) }, claimed };
}

function alignToCells(
  mesh: Mesh,
  rows: FieldRows,
  target: Exclude<Target, { on: 'points' }>,
): { values: Values; claimed: number } {
  let matches: (Match | null)[];
  if (target.ids === undefined) {
    const match = matchInOrder(rows, mesh.cells[target.d], target.family);
    matches = mesh.cells.map(({ d }) => (d === target.d ? match : null));
  } else {
    const index = new IdIndex(target.ids, rows.count);
    matches = mesh.cells.map((cells) =>
      cells.elementIds === null || (target.d ?? cells.d) !== cells.d
        ? null
        : matchIds(index, elementCount(cells), cells.elementIds, cells),
    );
  }
  const byDimension = matches.map((match, d) => {
    if (!match?.claimed) return null;
    const cells = mesh.cells[d];
    return target.on === 'corners'
      ? gatherCorners(rows, target, match.rowOf, cells)
      : gather(rows, match.rowOf, cells.element);
  });
  const claimed = matches.reduce((sum, match) => sum + (match?.claimed ?? 0), 0);
  return { values: { on: target.on, components: rows.components, byDimension }, claimed };
}

/** Puts a file's rows in the mesh's order, following splits. `claimed` counts the rows that found their place. */
export function alignRows(mesh: Mesh, rows: FieldRows): { values: Values; claimed: number } {
  return rows.target.on === 'points' ? alignToPoints(mesh, rows) : alignToCells(mesh, rows, rows.target);
}
