import { gzipSync } from 'fflate';
import { gmsh1, gmsh2, gmsh4, gmshField } from './gmshFiles.ts';
import { meditMesh, meditSolution } from './meditFiles.ts';
import { encode } from './output.ts';
import { csvColumns, freefemArray, freefemMesh, triangleSet } from './plainFiles.ts';
import { type FixtureFile, SAMPLE_NAMES, type SampleMesh, sampleOf } from './samples.ts';
import { legacyVtk, pvtu, xmlVtk } from './vtkFiles.ts';

export interface Fixture {
  files: FixtureFile[];
  dim: number;
  /** In the mesh's order. */
  groups: { d: number; label: number; name: string; cells: number; measure: number }[];
  /** Scalars at the vertices; `u` is x + 2y + 3z. */
  fields: { name: string; min: number; max: number }[];
}

export function utf16(text: string, little = true, mark = '\ufeff'): Uint8Array {
  const units = Array.from(mark + text, (char) => char.charCodeAt(0));
  return Uint8Array.from(units.flatMap((unit) => (little ? [unit & 255, unit >> 8] : [unit >> 8, unit & 255])));
}

/** The unit square and cube in every format, `n` cells an axis. `n` is a power of two, so that float32 is exact. */
export function fixturesOf(n: number): Record<string, Fixture> {
  const [square, cube] = [sampleOf(2, n), sampleOf(3, n)];
  const of = (
    { dim, cells }: SampleMesh,
    files: Record<string, Uint8Array>,
    { named = false, fields = ['u'] } = {},
  ): Fixture => ({
    files: Object.entries(files).map(([name, bytes]) => ({ name, bytes })),
    dim,
    groups: [1, 2, 10].map((label) => ({
      d: label === 10 ? dim - 1 : dim,
      label,
      name: (named && SAMPLE_NAMES.get(label)) || '',
      cells: cells.filter((cell) => cell.label === label).length,
      measure: label === 10 ? 1 : 0.5,
    })),
    fields: fields.map((name) => ({ name, min: 0, max: (name === 'twice' ? 2 : 1) * (dim === 2 ? 3 : 6) })),
  });
  const msh = (bytes: Uint8Array, sample = cube, name = 'mesh.msh'): Fixture =>
    of(sample, { [name]: bytes }, { named: true });
  const meshb = (version: number, spelling: 'little' | 'big'): Fixture =>
    of(cube, {
      'cube.meshb': meditMesh(cube, version, spelling),
      'u.solb': meditSolution(cube, 5 - version, spelling),
    });
  const set = (sample: SampleMesh): Fixture => ({
    ...of(sample, {}, { fields: [] }),
    files: triangleSet(sample, 'mesh.1'),
  });
  const half = (left: boolean): Uint8Array =>
    xmlVtk({ ...cube, cells: cube.cells.filter(({ label }) => (label === 1) === left) });
  const pieces = of(cube, {
    'cube.pvtu': pvtu(['cube_0.vtu', 'cube_1.vtu']),
    'cube_0.vtu': half(true),
    'cube_1.vtu': half(false),
  });
  const text = new TextDecoder().decode(gmsh4(square, 4.1));
  return {
    'Gmsh 1.0 with a file of fields': of(cube, { 'cube.msh': gmsh1(cube), 'values.msh': gmshField(cube) }),
    'Gmsh 2.2': msh(gmsh2(square), square),
    'Gmsh 2.2 binary': msh(gmsh2(cube, 'little')),
    'Gmsh 2.2 big-endian': msh(gmsh2(cube, 'big')),
    'Gmsh 4.0': msh(gmsh4(cube, 4)),
    'Gmsh 4.0 binary': msh(gmsh4(cube, 4, 'little')),
    'Gmsh 4.0 binary from Windows': msh(gmsh4(cube, 4, 'little', 'i32')),
    'Gmsh 4.1': msh(gmsh4(cube, 4.1)),
    'Gmsh 4.1 binary': msh(gmsh4(cube, 4.1, 'little')),
    'Gmsh 4.1 big-endian, 32 bits': msh(gmsh4(square, 4.1, 'big', 'i32'), square),
    'Gmsh gzipped': msh(gzipSync(gmsh4(cube, 4.1), { mtime: 0 }), cube, 'cube.msh.gz'),
    'Gmsh in UTF-16': msh(utf16(text), square),
    'Gmsh with a BOM and CRLF': msh(encode(`\ufeff${text.replaceAll('\n', '\r\n')}`), square, 'SQUARE.MSH'),
    'Medit with a solution': of(square, { 'square.mesh': meditMesh(square), 'u.sol': meditSolution(square) }),
    'Medit binary 1': meshb(1, 'little'),
    'Medit binary 2': meshb(2, 'big'),
    'Medit binary 3': meshb(3, 'little'),
    'Medit binary 4': meshb(4, 'big'),
    'FreeFEM 2D with a printed array': of(square, { 'square.msh': freefemMesh(square), 'u.txt': freefemArray(square) }),
    'FreeFEM 3D with a CSV table': of(
      cube,
      { 'cube.msh': freefemMesh(cube), 'values.csv': csvColumns(cube) },
      { fields: ['u', 'twice'] },
    ),
    Triangle: set(square),
    TetGen: set(cube),
    'Legacy VTK': of(cube, { 'cube.vtk': legacyVtk(cube) }),
    'Legacy VTK binary': of(cube, { 'cube.vtk': legacyVtk(cube, { binary: true }) }),
    'Legacy VTK 5.1 binary': of(cube, { 'cube.vtk': legacyVtk(cube, { binary: true, modern: true }) }),
    'Legacy VTK 5.1 polygonal data': of(square, { 'square.vtk': legacyVtk(square, { modern: true, polygonal: true }) }),
    VTU: of(cube, { 'cube.vtu': xmlVtk(cube) }),
    'VTU base64': of(cube, { 'cube.vtu': xmlVtk(cube, { format: 'base64' }) }),
    'VTU base64 zlib': of(cube, { 'cube.vtu': xmlVtk(cube, { format: 'base64', compressor: 'ZLib', wide: true }) }),
    'VTU appended, big-endian': of(cube, {
      'cube.vtu': xmlVtk(cube, { format: 'appended raw', little: false, wide: true }),
    }),
    'VTU appended base64 zlib': of(cube, {
      'cube.vtu': xmlVtk(cube, { format: 'appended base64', compressor: 'ZLib' }),
    }),
    'VTU appended LZ4': of(cube, { 'cube.vtu': xmlVtk(cube, { format: 'appended raw', compressor: 'LZ4' }) }),
    VTP: of(square, { 'square.vtp': xmlVtk(square, { format: 'base64', polygonal: true }) }),
    PVTU: { ...pieces, groups: [...pieces.groups, { d: 2, label: 11, name: 'seams', cells: 2 * n * n, measure: 1 }] },
  };
}

/** By a format's name: files to open together, and what they must give. */
export const FIXTURES = fixturesOf(2);
