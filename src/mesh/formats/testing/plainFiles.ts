import { encode } from './output.ts';
import { cellsOf, type FixtureFile, fromOne, linear, type SampleMesh } from './samples.ts';

const table = (rows: (number | string)[][], delimiter = ' '): Uint8Array =>
  encode(`${rows.map((row) => row.join(delimiter)).join('\n')}\n`);

const labelled = (sample: SampleMesh, d: number): number[][] =>
  cellsOf(sample, d).map(({ vertices, label }) => [...fromOne(vertices), label]);

export function freefemMesh(sample: SampleMesh): Uint8Array {
  const [cells, sides] = [labelled(sample, sample.dim), labelled(sample, sample.dim - 1)];
  const points = sample.points.map((point) => [...point, 0]);
  return table([[points.length, cells.length, sides.length], ...points, ...cells, ...sides]);
}

/** What FreeFEM's `file << u[]` prints. */
export function freefemArray({ points }: SampleMesh): Uint8Array {
  const values = points.map((point, v) => `\t${String(linear(point)).padStart(3)}${v % 5 === 4 ? '\n' : ''}`);
  return encode(`${points.length}\t\n${values.join('')}\n`);
}

export function csvColumns({ points }: SampleMesh): Uint8Array {
  return table([['u', 'twice'], ...points.map((point) => [linear(point), 2 * linear(point)])], ',');
}

/** Triangle's set for a plane sample, TetGen's for a volume. */
export function triangleSet(sample: SampleMesh, stem: string): FixtureFile[] {
  const { dim, points } = sample;
  const numbered = (rows: number[][], ...header: number[]): number[][] => [
    [rows.length, ...header],
    ...rows.map((row, i) => [i + 1, ...row]),
  ];
  const sides = numbered(labelled(sample, dim - 1), 1);
  return [
    { name: `${stem}.node`, bytes: table(numbered(points, dim, 0, 0)) },
    { name: `${stem}.ele`, bytes: table([...numbered(labelled(sample, dim), dim + 1, 1), ['# a comment']]) },
    dim === 2
      ? { name: `${stem}.poly`, bytes: table([[0, 2, 0, 1], ...sides, [0]]) }
      : { name: `${stem}.face`, bytes: table(sides) },
  ];
}
