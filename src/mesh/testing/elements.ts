import { cornerBasis } from '../elements/basis.ts';
import {
  CUBE,
  type ReferenceCell,
  SQUARE,
  SQUARE_PYRAMID,
  simplexCell,
  WEDGE,
  type Xi,
} from '../elements/referenceCell.ts';
import { gmshType } from '../formats/gmsh/elementTypes.ts';
import { siMesh } from '../index.ts';

export type Coordinates = number[];
type PointFunction = (...point: number[]) => number | number[];

/** Points, and cells that cite them. */
export interface Grid {
  points: Coordinates[];
  cells: { type: number; nodes: number[]; label?: number }[];
}

const lists = (text: string) => text.split(' ').map((word) => [...word].map((digit) => Number.parseInt(digit, 16)));

/** The elements that fill the unit cube or square, by its corners (bit k of a corner is coordinate k) and its centre, 8. */
const FILLINGS = new Map<ReferenceCell, number[][]>([
  [simplexCell(1), lists('01')],
  [simplexCell(2), lists('013 032')],
  [SQUARE, lists('0132')],
  [simplexCell(3), lists('0137 0517 0457 0327 0267 0647')],
  [CUBE, lists('01324576')],
  [WEDGE, lists('013457 032476')],
  [SQUARE_PYRAMID, lists('01328 46758 04518 23768 02648 15738')],
]);

/** The unit box in `n` cubes to an axis, filled with elements whose nodes lie at `places`, then moved by `map`. */
export function boxOf(
  cell: ReferenceCell,
  places: readonly Xi[],
  type: number,
  n = 1,
  map = (point: Coordinates) => point,
): Grid {
  const grid: Grid = { points: [], cells: [] };
  const known = new Map<string, number>();
  const weights = new Float64Array(cell.corners.length);
  for (let cube = 0; cube < n ** cell.d; cube++) {
    const cornerAt = (corner: number, axis: number) =>
      axis < cell.d ? ((Math.floor(cube / n ** axis) % n) + (corner === 8 ? 0.5 : (corner >> axis) & 1)) / n : 0;
    for (const corners of FILLINGS.get(cell) ?? []) {
      const nodes = places.map((place) => {
        cornerBasis(cell).evaluate(place, 0, weights, null);
        const point = [0, 1, 2].map((axis) =>
          corners.reduce((sum, corner, k) => sum + weights[k] * cornerAt(corner, axis), 0),
        );
        const key = point.map((x) => Math.round(x * 1e8)).join();
        if (!known.has(key)) known.set(key, grid.points.push(map(point)) - 1);
        return known.get(key) ?? 0;
      });
      grid.cells.push({ type, nodes });
    }
  }
  return grid;
}

/** Of one of Gmsh's types of element. */
export function gmshBox(type: number, n = 1, map?: (point: Coordinates) => Coordinates): Grid {
  const { basis } = gmshType(type).kind;
  if (!basis) throw new Error(`Type ${type} has no shape functions.`);
  return boxOf(basis.cell, basis.nodes, type, n, map);
}

export function mshText({ points, cells }: Grid, fields: Record<string, PointFunction> = {}): string {
  const section = (name: string, rows: unknown[][], head = `${rows.length}`) =>
    `$${name}\n${head}\n${rows.map((row, i) => `${i + 1} ${row.join(' ')}`).join('\n')}\n$End${name}\n`;
  const data = Object.entries(fields).map(([name, formula]) => {
    const rows = points.map((point) => [formula(...point)].flat());
    return section('NodeData', rows, `1\n"${name}"\n1\n0\n3\n0\n${rows[0].length}\n${rows.length}`);
  });
  const elements = cells.map(({ type, nodes, label = 1 }) => [type, 2, label, label, ...nodes.map((node) => node + 1)]);
  return [
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n',
    section('Nodes', points),
    section('Elements', elements),
    ...data,
  ].join('');
}

interface VtuData {
  onPoints?: Record<string, PointFunction>;
  /** Of the mean of a cell's points. */
  onCells?: Record<string, PointFunction>;
  time?: number;
}

/** The cells' types are VTK's. */
export function vtuText({ points, cells }: Grid, { onPoints = {}, onCells = {}, time }: VtuData = {}): string {
  const array = (name: string, rows: (number | number[])[]) =>
    `<DataArray type="Float64" Name="${name}" NumberOfComponents="${[rows[0]].flat().length}">${rows.flat().join(' ')}</DataArray>`;
  const arrays = (fields: Record<string, PointFunction>, at: Coordinates[]) =>
    Object.entries(fields)
      .map(([name, formula]) =>
        array(
          name,
          at.map((point) => formula(...point)),
        ),
      )
      .join('');
  const centres = cells.map(({ nodes }) =>
    [0, 1, 2].map((axis) => nodes.reduce((sum, node) => sum + points[node][axis], 0) / nodes.length),
  );
  let end = 0;
  const ends = cells.map(({ nodes }) => {
    end += nodes.length;
    return end;
  });
  return `<VTKFile type="UnstructuredGrid"><UnstructuredGrid>${time === undefined ? '' : `<FieldData>${array('TimeValue', [time])}</FieldData>`}
<Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}"><Points>${array('Points', points)}</Points>
<Cells>${array(
    'connectivity',
    cells.flatMap(({ nodes }) => nodes),
  )}${array('offsets', ends)}${array(
    'types',
    cells.map(({ type }) => type),
  )}</Cells>
<PointData>${arrays(onPoints, points)}</PointData><CellData>${arrays(onCells, centres)}</CellData></Piece></UnstructuredGrid></VTKFile>`;
}

/** Several grids as one, which share no point. */
export function sideBySide(...grids: Grid[]): Grid {
  const firsts = grids.map((_, i) => grids.slice(0, i).reduce((sum, { points }) => sum + points.length, 0));
  return {
    points: grids.flatMap(({ points }) => points),
    cells: grids.flatMap(({ cells }, i) =>
      cells.map((cell) => ({ ...cell, nodes: cell.nodes.map((node) => node + firsts[i]) })),
    ),
  };
}

/** The same grid, in which points in one place are one. */
export function welded({ points, cells }: Grid): Grid {
  const keys = points.map((point) => point.map((x) => Math.round(x * 1e8)).join());
  const distinct = [...new Set(keys)];
  return {
    points: distinct.map((key) => points[keys.indexOf(key)]),
    cells: cells.map((cell) => ({ ...cell, nodes: cell.nodes.map((node) => distinct.indexOf(keys[node])) })),
  };
}

/** Takes the unit cube to the unit ball about the origin. */
export function toBall(point: Coordinates): Coordinates {
  const p = point.map((x) => 2 * x - 1);
  return p.map((x, k) => {
    const [a, b] = [p[(k + 1) % 3] ** 2, p[(k + 2) % 3] ** 2];
    return x * Math.sqrt(1 - a / 2 - b / 2 + (a * b) / 3);
  });
}

export const sourcesOf = (files: Record<string, string>) =>
  Object.entries(files).map(([name, text]) => ({ name, data: new TextEncoder().encode(text) }));

export const open = (files: Record<string, string>, options?: Parameters<typeof siMesh>[1]) =>
  siMesh(sourcesOf(files), options);
