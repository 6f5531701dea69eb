import { zlibSync } from 'fflate';
import type { NumberType } from '../io/numbers.ts';
import { concat, encode, Output, pack } from './output.ts';
import { cellsOf, inSpace, linear, type SampleCell, type SampleMesh } from './samples.ts';

const TYPES = [1, 3, 5, 10];

function endsOf(cells: SampleCell[]): number[] {
  let end = 0;
  return cells.map(({ vertices }) => {
    end += vertices.length;
    return end;
  });
}

export function legacyVtk(sample: SampleMesh, { binary = false, modern = false, polygonal = false } = {}): Uint8Array {
  const { points, cells } = sample;
  const out = new Output(binary ? 'big' : 'text');
  const array = (header: string, type: NumberType, values: number[]): Output =>
    out
      .lines(header)
      .numbers(type, ...values)
      .lines('');
  const list = (keyword: string, own: SampleCell[]): void => {
    const nodes = own.flatMap(({ vertices }) => vertices);
    if (modern) {
      array(`${keyword} ${own.length + 1} ${nodes.length}\nOFFSETS vtktypeint64`, 'i64', [0, ...endsOf(own)]);
      array('CONNECTIVITY vtktypeint64', 'i64', nodes);
    } else {
      array(
        `${keyword} ${own.length} ${own.length + nodes.length}`,
        'i32',
        own.flatMap(({ d, vertices }) => [d + 1, ...vertices]),
      );
    }
  };
  out.lines(`# vtk DataFile Version ${modern ? '5.1' : '3.0'}`, '', binary ? 'BINARY' : 'ASCII');
  out.lines(`DATASET ${polygonal ? 'POLYDATA' : 'UNSTRUCTURED_GRID'}`);
  array(`POINTS ${points.length} float`, 'f32', points.flatMap(inSpace));
  if (polygonal) {
    list('POLYGONS', cellsOf(sample, 2));
    list('LINES', cellsOf(sample, 1));
  } else {
    list('CELLS', cells);
    array(
      `CELL_TYPES ${cells.length}`,
      'i32',
      cells.map(({ d }) => TYPES[d]),
    );
  }
  array(
    `CELL_DATA ${cells.length}\nSCALARS material int\nLOOKUP_TABLE default`,
    'i32',
    cells.map(({ label }) => label),
  );
  array(`POINT_DATA ${points.length}\nFIELD FieldData 1\nu 1 ${points.length} double`, 'f64', points.map(linear));
  return out.bytes();
}

/** An LZ4 block that shortens runs of one byte, which is enough to have literals and overlapping copies. */
function lz4(bytes: Uint8Array): Uint8Array {
  const out: number[] = [];
  const extra = (length: number): number[] =>
    length < 15 ? [] : [...Array<number>(Math.floor((length - 15) / 255)).fill(255), (length - 15) % 255];
  const emit = (literals: Uint8Array, copied: number | null): void => {
    out.push(
      (Math.min(15, literals.length) << 4) | Math.min(15, (copied ?? 4) - 4),
      ...extra(literals.length),
      ...literals,
    );
    if (copied !== null) out.push(1, 0, ...extra(copied - 4));
  };
  let from = 0;
  for (let i = 1; i < bytes.length - 12; i++) {
    let run = 0;
    while (i + run < bytes.length - 5 && bytes[i + run] === bytes[i - 1]) run++;
    if (run < 4) continue;
    emit(bytes.subarray(from, i), run);
    i += run;
    from = i;
  }
  emit(bytes.subarray(from), null);
  return Uint8Array.from(out);
}

export interface XmlOptions {
  format?: 'ascii' | 'base64' | 'appended raw' | 'appended base64';
  compressor?: 'ZLib' | 'LZ4';
  wide?: boolean;
  little?: boolean;
  polygonal?: boolean;
}

const BLOCK_BYTES = 256;
const XML_TYPES: Partial<Record<NumberType, string>> = { u8: 'UInt8', i32: 'Int32', i64: 'Int64', f64: 'Float64' };

/** An array's header and body. */
function stored(bytes: Uint8Array, { compressor, wide, little = true }: XmlOptions): Uint8Array[] {
  const header = (values: number[]): Uint8Array => pack(wide ? 'i64' : 'i32', values, little);
  if (!compressor) return [header([bytes.length]), bytes];
  const blocks = Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, block) =>
    (compressor === 'LZ4' ? lz4 : zlibSync)(bytes.subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES)),
  );
  return [
    header([blocks.length, BLOCK_BYTES, bytes.length % BLOCK_BYTES, ...blocks.map(({ length }) => length)]),
    concat(blocks),
  ];
}

export function xmlVtk(sample: SampleMesh, options: XmlOptions = {}): Uint8Array {
  const { format = 'ascii', compressor, wide, little = true, polygonal } = options;
  const { points, cells } = sample;
  const appended: Uint8Array[] = [];
  const array = (name: string, type: NumberType, values: number[], components = 1): string => {
    const open = `<DataArray type="${XML_TYPES[type]}" Name="${name}" NumberOfComponents="${components}"`;
    if (format === 'ascii') return `${open} format="ascii">\n${values.join(' ')}\n</DataArray>`;
    const chunks = stored(pack(type, values, little), options);
    const base64 = chunks
      .map((chunk) => btoa(Array.from(chunk, (byte) => String.fromCharCode(byte)).join('')))
      .join('');
    if (format === 'base64') return `${open} format="binary">\n${base64}\n</DataArray>`;
    const offset = concat(appended).length;
    appended.push(format === 'appended raw' ? concat(chunks) : encode(base64));
    return `${open} format="appended" offset="${offset}  "/>`;
  };
  const list = (own: SampleCell[]): string =>
    array(
      'connectivity',
      'i64',
      own.flatMap(({ vertices }) => vertices),
    ) + array('offsets', 'i64', endsOf(own));
  const kind = polygonal ? 'PolyData' : 'UnstructuredGrid';
  const lines = [
    `<?xml version="1.0"?>\n<VTKFile type="${kind}" byte_order="${little ? 'Little' : 'Big'}Endian"`,
    `${wide ? 'header_type="UInt64"' : ''} ${compressor ? `compressor="vtk${compressor}DataCompressor"` : ''}><${kind}>`,
    `<Piece NumberOfPoints="${points.length}"${polygonal ? '' : ` NumberOfCells="${cells.length}"`}>`,
    `<PointData>${array('u', 'f64', points.map(linear))}</PointData>`,
    `<CellData>${array(
      'material',
      'i32',
      cells.map(({ label }) => label),
    )}</CellData>`,
    `<Points>${array('Points', 'f64', points.flatMap(inSpace), 3)}</Points>`,
    polygonal
      ? `<Lines>${list(cellsOf(sample, 1))}</Lines><Polys>${list(cellsOf(sample, 2))}</Polys>`
      : `<Cells>${list(cells)}${array(
          'types',
          'u8',
          cells.map(({ d }) => TYPES[d]),
        )}</Cells>`,
    `</Piece></${kind}>`,
  ];
  const [before, after] = [`<AppendedData encoding="${format.slice(9)}">\n _`, '\n</AppendedData>'].map(encode);
  return concat([
    encode(lines.join('\n')),
    ...(appended.length > 0 ? [before, ...appended, after] : []),
    encode('</VTKFile>\n'),
  ]);
}

export function pvtu(paths: string[]): Uint8Array {
  const pieces = paths.map((path) => `<Piece Source="${path}"/>`).join('\n');
  return encode(`<VTKFile type="PUnstructuredGrid"><PUnstructuredGrid>\n${pieces}\n</PUnstructuredGrid></VTKFile>\n`);
}

export function pvd(steps: [time: number, path: string][]): Uint8Array {
  const sets = steps.map(([time, path]) => `<DataSet timestep="${time}" file="${path}"/>`).join('\n');
  return encode(`<VTKFile type="Collection"><Collection>\n${sets}\n</Collection></VTKFile>\n`);
}
