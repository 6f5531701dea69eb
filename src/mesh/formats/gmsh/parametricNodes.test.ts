import { describe, expect, it } from 'vitest';
import { Output, type Spelling } from '../testing/output.ts';
import { groupRows, read } from '../testing/reading.ts';

// With Mesh.SaveParametric, a node's x, y and z are followed by its coordinates on the entity that holds it. Their
// number depends on the entity's dimension, and a reader that skips too many or too few misreads every later node.

const POINTS = [
  [0, 0, 0],
  [2, 0, 0],
  [0, 3, 0],
  [0, 0, 5],
];
const parameters = (count: number): number[] => [0.125, 0.25, 0.375].slice(0, count);

function header(version: number, spelling: Spelling): Output {
  const out = new Output(spelling);
  out.lines('$MeshFormat', `${version} ${Number(out.binary)} 8`);
  if (out.binary) out.numbers('i32', 1).lines('');
  return out.lines('$EndMeshFormat');
}

/** One tetrahedron. Its first three nodes are parametric, on an entity of dimension `d`; the last is not. */
function version4(version: number, spelling: Spelling, d: number): Uint8Array {
  const out = header(version, spelling);
  const isOld = version < 4.1;
  const tagType = isOld ? 'i32' : 'u64';
  const startSection = (name: string, blocks: number, rows: number): Output =>
    out
      .lines(name)
      .numbers('u64', blocks, rows, ...(isOld ? [] : [1, rows]))
      .row();
  const startBlock = (dimension: number, kind: number, rows: number): Output =>
    out
      .numbers('i32', ...(isOld ? [7, dimension] : [dimension, 7]), kind)
      .numbers('u64', rows)
      .row();
  const nodeBlock = (ids: number[], dimension: number, isParametric: boolean): void => {
    startBlock(dimension, Number(isParametric), ids.length);
    if (!isOld) for (const id of ids) out.numbers(tagType, id).row();
    for (const id of ids) {
      if (isOld) out.numbers(tagType, id);
      out.numbers('f64', ...POINTS[id - 1], ...parameters(isParametric ? dimension : 0)).row();
    }
  };
  startSection('$Nodes', 2, 4);
  nodeBlock([1, 2, 3], d, true);
  nodeBlock([4], 3, false);
  out.lines('', '$EndNodes');
  startSection('$Elements', 1, 1);
  startBlock(3, 4, 1).numbers(tagType, 1, 1, 2, 3, 4);
  return out.lines('', '$EndElements').bytes();
}

/** The same tetrahedron. Here each node names its entity, and only those on curves and surfaces have parameters. */
function version2(version: number, spelling: Spelling, d: number): Uint8Array {
  const out = header(version, spelling).lines('$ParametricNodes', 4);
  POINTS.forEach((point, index) => {
    out
      .numbers('i32', index + 1)
      .numbers('f64', ...point)
      .numbers('i32', d, 7);
    out.numbers('f64', ...parameters([0, 1, 2, 0][d])).row();
  });
  out.lines('', '$EndParametricNodes', '$Elements', 1);
  out.numbers('i32', ...(out.binary ? [4, 1, 2, 1] : [1, 4, 2]), 0, 7, 1, 2, 3, 4);
  return out.lines('', '$EndElements').bytes();
}

describe.each([2.2, 4, 4.1])('parametric nodes of MSH %d', (version) => {
  describe.each(['text', 'little', 'big'] as const)('with %s numbers', (spelling) => {
    it.each([0, 1, 2, 3])('are read on an entity of dimension %d', async (d) => {
      const mesh = await read({ 'a.msh': (version < 4 ? version2 : version4)(version, spelling, d) });
      expect([...mesh.q]).toEqual(POINTS.flat());
      expect([mesh.vertexIds, groupRows(mesh), mesh.notices]).toEqual([1, [[3, 7, 1, 5]], []]);
    });
  });
});
