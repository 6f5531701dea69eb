import { describe, expect, it } from 'vitest';
import { idAt } from '../../model/mesh.ts';
import { concat, encode } from '../testing/output.ts';
import { read, refusal } from '../testing/reading.ts';

const COUNT = 3000;
const range = (first: number): number[] => Array.from({ length: COUNT }, (_, i) => first + i);

interface Strip {
  nodeIds: number[];
  points: number[][];
  /** An id, then three node ids. */
  rows: number[][];
}

function strip(nodeIds: number[], elementIds: number[]): Strip {
  return {
    nodeIds,
    points: range(0).map((i) => [i / 7, Math.sin(i), i % 500 === 499 ? 1e-40 : 0]),
    rows: elementIds.map((id, i) => [id, ...[0, 1, 2].map((k) => nodeIds[(i + k) % COUNT])]),
  };
}

function msh({ nodeIds, points, rows }: Strip, binary: boolean): Uint8Array {
  const spell = (row: number[], packed: () => ArrayBufferView): Uint8Array =>
    binary ? new Uint8Array(packed().buffer) : encode(`${row.join(' ')}\n`);
  const ints = (row: number[]): Uint8Array => spell(row, () => Int32Array.from(row));
  const sizes = (row: number[]): Uint8Array => spell(row, () => BigInt64Array.from(row, BigInt));
  const header = (kind: number): Uint8Array[] => [sizes([1, COUNT, 1, COUNT]), ints([2, 1, kind]), sizes([COUNT])];
  return concat([
    encode(`$MeshFormat\n4.1 ${+binary} 8\n`),
    ...(binary ? [ints([1])] : []),
    encode('\n$EndMeshFormat\n$Nodes\n'),
    ...header(0),
    ...nodeIds.map((id) => sizes([id])),
    ...points.map((row) => spell(row, () => Float64Array.from(row))),
    encode('\n$EndNodes\n$Elements\n'),
    ...header(2),
    ...rows.map(sizes),
    encode('\n$EndElements\n'),
  ]);
}

describe.each([false, true])('long tables, binary: %s', (binary) => {
  const firsts = [0, 1, 9_999_000, 999_999_000, 2 ** 31 - 1000, 2 ** 32 + 1];
  const numberings = [...firsts.map(range), range(1).with(2000, 2 ** 32 + 2001), range(1).with(2000, 5000)];

  it('reads ids of any size, consecutive or not', async () => {
    for (const ids of numberings) {
      for (const [nodeIds, elementIds] of [
        [ids, range(1)],
        [range(1), ids],
      ]) {
        const given = strip(nodeIds, elementIds);
        const { q, vertexIds, cells } = await read({ 'a.msh': msh(given, binary) });
        const rows = range(0).map((i) => [
          idAt(cells[2].elementIds ?? 0, i),
          ...Array.from(cells[2].vertices.subarray(3 * i, 3 * i + 3), (v) => idAt(vertexIds, v)),
        ]);
        expect([q.join(), rows.join()]).toEqual([given.points.join(), given.rows.join()]);
      }
    }
  });

  it.each([0, -1, COUNT + 1, 2 ** 32 + 1])('refuses vertex %d deep inside', async (id) => {
    const given = strip(range(1), range(1));
    given.rows[2000][2] = id;
    const message = await refusal(read({ 'a.msh': msh(given, binary) }));
    expect(message).toContain(`cites vertex ${id},`);
    if (!binary) expect(message).toContain(`line ${2 * COUNT + 2015}:`);
  });

  it.each([Number.NaN, -Infinity])('refuses a coordinate of %d deep inside', async (value) => {
    const given = strip(range(1), range(1));
    given.points[2000][1] = value;
    expect(await refusal(read({ 'a.msh': msh(given, binary) }))).toContain('not a finite number');
  });
});
