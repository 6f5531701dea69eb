/** The unit cube's corners: bit k of a corner's index is its coordinate k. */
const CORNERS = Array.from({ length: 8 }, (_, index) => [index & 1, (index >> 1) & 1, index >> 2]);
/** Six positive tetrahedra around the diagonal; the first three fill the half x > y. */
const TETRAHEDRA = [
  [0, 1, 3, 7],
  [0, 5, 1, 7],
  [0, 4, 5, 7],
  [0, 3, 2, 7],
  [0, 2, 6, 7],
  [0, 6, 4, 7],
];

const numbered = (rows: (string | number)[][]): string =>
  rows.map((row, index) => `${index + 1} ${row.join(' ')}\n`).join('');
const fromOne = (vertices: number[]): number[] => vertices.map((vertex) => vertex + 1);

function gmshData(section: string, name: string, time: number, values: number[]): string {
  const rows = numbered(values.map((value) => [value]));
  return `$${section}\n1\n"${name}"\n1\n${time}\n3\n${time}\n1\n${values.length}\n${rows}$End${section}\n`;
}

/** The unit cube in MSH 2.2: volumes 1 (x > y) and 2, entity 7, the field u = z + t at t = 0 and 1, and k = the label. */
export function cubeMsh(name = 'steel'): string {
  const labels = [1, 1, 1, 2, 2, 2];
  const heights = (time: number): number[] => CORNERS.map(([, , z]) => z + time);
  return [
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n3 1 "${name}"\n$EndPhysicalNames\n`,
    `$Nodes\n8\n${numbered(CORNERS)}$EndNodes\n`,
    `$Elements\n6\n${numbered(TETRAHEDRA.map((cell, index) => [4, 2, labels[index], 7, ...fromOne(cell)]))}$EndElements\n`,
    ...[0, 1].map((time) => gmshData('NodeData', 'u', time, heights(time))),
    gmshData('ElementData', 'k', 0, labels),
  ].join('');
}

export const CUBE_NODE = `8 3 0 0\n${numbered(CORNERS)}`;
export const CUBE_ELE = `6 4 0\n${numbered(TETRAHEDRA.map(fromOne))}`;

/** The unit cube with the constant point field u. */
export function cubeVtu(u: number): string {
  const array = (attributes: string, values: number[]): string =>
    `<DataArray ${attributes} format="ascii">${values.join(' ')}</DataArray>`;
  return `<VTKFile type="UnstructuredGrid" version="0.1"><UnstructuredGrid><Piece NumberOfPoints="8" NumberOfCells="6">
<PointData>${array('type="Float64" Name="u"', Array(8).fill(u))}</PointData>
<Points>${array('type="Float64" NumberOfComponents="3"', CORNERS.flat())}</Points>
<Cells>${array('type="Int32" Name="connectivity"', TETRAHEDRA.flat())}
${array('type="Int32" Name="offsets"', [4, 8, 12, 16, 20, 24])}${array('type="UInt8" Name="types"', Array(6).fill(10))}</Cells>
</Piece></UnstructuredGrid></VTKFile>`;
}

/** A collection with one file at each of the times 0, 1, 2 and so on. */
export function pvd(...files: string[]): string {
  const steps = files.map((file, time) => `<DataSet timestep="${time}" file="${file}"/>`);
  return `<VTKFile type="Collection"><Collection>${steps.join('\n')}</Collection></VTKFile>`;
}

/** The rectangle [0, W] x [0, 1] in 2 N² triangles. */
export const RECTANGLE_GEO = `DefineConstant[ N = 2, W = {1, Name "Width"} ];
Point(1) = {0, 0, 0};
Extrude {W, 0, 0} { Point{1}; Layers{N}; }
Extrude {0, 1, 0} { Curve{1}; Layers{N}; }
`;
