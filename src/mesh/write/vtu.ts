import { cornerReader, positionsOf } from '../fields/interpolate.ts';
import { valuesAt } from '../fields/steps.ts';
import type { Field, Values } from '../model/field.ts';
import type { Mesh, Simplices } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { ByteWriter, type Written } from './bytes.ts';
import { cellsToWrite, nameGiver, printable, withoutSeams } from './contents.ts';

const CELL_TYPES = [1, 3, 5, 10];
const SIZES = { UInt8: 1, Int32: 4, Float64: 8 };

interface OutputArray {
  readonly type: keyof typeof SIZES;
  readonly name: string;
  readonly rows: number;
  readonly components: number;
  readonly componentNames?: readonly string[];
  write(out: ByteWriter): void;
}

/** The cells of the file, and whether each has points of its own. */
interface OutputGrid {
  readonly mesh: Mesh;
  readonly blocks: readonly Simplices[];
  readonly unshared: boolean;
  readonly cellCount: number;
  readonly cornerCount: number;
}

function inXml(text: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"]/g, (character) => `&${entities[character]};`);
}

function valueArray(
  grid: OutputGrid,
  name: string,
  values: Values,
  componentNames?: Field['componentNames'],
): OutputArray {
  const { mesh, blocks, unshared } = grid;
  const own = values.components;
  // VTK takes only arrays of three components for vectors.
  const components = own === 2 && !componentNames ? 3 : own;
  const write = (out: ByteWriter): void => {
    if (values.on === 'points' && !unshared) {
      for (let v = 0; v < mesh.nq; v++)
        for (let k = 0; k < components; k++) out.f64(k < own ? values.data[v * own + k] : 0);
      return;
    }
    for (const { d, count } of blocks) {
      const read = cornerReader(mesh, values, d);
      const corners = values.on === 'cells' ? 1 : d + 1;
      for (let simplex = 0; simplex < count; simplex++) {
        for (let i = 0; i < corners; i++)
          for (let k = 0; k < components; k++) out.f64(k < own ? read(simplex, i, k) : 0);
      }
    }
  };
  const rows = values.on === 'cells' ? grid.cellCount : unshared ? grid.cornerCount : mesh.nq;
  return { type: 'Float64', name, rows, components, componentNames, write };
}

function labelArray({ mesh, blocks, cellCount }: OutputGrid, name: string): OutputArray {
  const fits = mesh.groups.every(({ label }) => label === (label | 0));
  const write = (out: ByteWriter): void => {
    for (const { d, count, part } of blocks) {
      const labels = Array.from(select(mesh, d).groupOfPart, (group) => mesh.groups[group]?.label ?? 0);
      for (let simplex = 0; simplex < count; simplex++) {
        if (fits) out.i32(labels[part[simplex]]);
        else out.f64(labels[part[simplex]]);
      }
    }
  };
  return { type: fits ? 'Int32' : 'Float64', name, rows: cellCount, components: 1, write };
}

function cellArrays({ blocks, unshared, cellCount, cornerCount }: OutputGrid): OutputArray[] {
  const connectivity = (out: ByteWriter): void => {
    let corner = 0;
    for (const { vertices } of blocks)
      for (let i = 0; i < vertices.length; i++) out.i32(unshared ? corner++ : vertices[i]);
  };
  const offsets = (out: ByteWriter): void => {
    let start = 0;
    for (const { d, count } of blocks) {
      for (let i = 1; i <= count; i++) out.i32(start + i * (d + 1));
      start += count * (d + 1);
    }
  };
  const types = (out: ByteWriter): void => {
    for (const { d, count } of blocks) for (let i = 0; i < count; i++) out.u8(CELL_TYPES[d]);
  };
  return [
    { type: 'Int32', name: 'connectivity', rows: cornerCount, components: 1, write: connectivity },
    { type: 'Int32', name: 'offsets', rows: cellCount, components: 1, write: offsets },
    { type: 'UInt8', name: 'types', rows: cellCount, components: 1, write: types },
  ];
}

const bytesOf = ({ type, rows, components }: OutputArray): number => SIZES[type] * rows * components;

function fileOf(sections: Record<string, OutputArray[]>, points: number, cells: number): Written['parts'] {
  const out = new ByteWriter();
  out.text(`<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<UnstructuredGrid>
<Piece NumberOfPoints="${points}" NumberOfCells="${cells}">\n`);
  let offset = 0;
  for (const [section, arrays] of Object.entries(sections)) {
    out.text(`<${section}>\n`);
    for (const array of arrays) {
      const names = (array.componentNames ?? []).map((name, k) => ` ComponentName${k}="${inXml(printable(name))}"`);
      const componentAttributes =
        array.components > 1 ? ` NumberOfComponents="${array.components}"${names.join('')}` : '';
      out.text(
        `<DataArray type="${array.type}" Name="${inXml(array.name)}"${componentAttributes} format="appended" offset="${offset}"/>\n`,
      );
      offset += 8 + bytesOf(array);
    }
    out.text(`</${section}>\n`);
  }
  out.text('</Piece>\n</UnstructuredGrid>\n<AppendedData encoding="raw">\n_');
  for (const array of Object.values(sections).flat()) {
    out.u64(bytesOf(array));
    array.write(out);
  }
  out.text('\n</AppendedData>\n</VTKFile>\n');
  return out.finish();
}

function lossesOf({ mesh, blocks, unshared }: OutputGrid): string[] {
  const groups = mesh.groups.filter((group) => blocks.some(({ d }) => d === group.d));
  const memberships = groups.flatMap(({ d, parts }) => parts.map((part) => `${d} ${part}`));
  return [
    unshared && 'Each cell has points of its own, which is how VTK holds a field that jumps between cells.',
    new Set(memberships).size < memberships.length && 'A cell in several groups has the label of the smallest.',
    groups.some(({ name }) => name) && 'A .vtu file holds the numbers of labels, not their names.',
    mesh.fields.some(({ steps }) => steps.length > 1) && 'A .vtu file holds one time step.',
  ].filter((notice) => notice !== false);
}

/** A VTK unstructured grid, in binary, with the labels as the cell array `Label` and each field at its step nearest to `time`. */
export function writeVtu(whole: Mesh, options: { readonly time?: number } = {}): Written {
  const mesh = withoutSeams(whole);
  const notices: string[] = [];
  const blocks = cellsToWrite(mesh, notices);
  const fields = mesh.fields.map((field) => ({ ...field, values: valuesAt(field, options.time ?? mesh.time) }));
  const grid: OutputGrid = {
    mesh,
    blocks,
    unshared: fields.some(({ values }) => values.on === 'corners'),
    cellCount: blocks.reduce((sum, { count }) => sum + count, 0),
    cornerCount: blocks.reduce((sum, { vertices }) => sum + vertices.length, 0),
  };
  const unique = nameGiver();
  const points = valueArray(grid, 'Points', positionsOf(mesh));
  const PointData: OutputArray[] = [];
  const CellData = [labelArray(grid, unique('Label'))];
  for (const { name, values, componentNames } of fields) {
    (values.on === 'cells' ? CellData : PointData).push(
      valueArray(grid, unique(printable(name)), values, componentNames),
    );
  }
  const parts = fileOf({ PointData, CellData, Points: [points], Cells: cellArrays(grid) }, points.rows, grid.cellCount);
  return { parts, notices: [...notices, ...lossesOf(grid)] };
}
