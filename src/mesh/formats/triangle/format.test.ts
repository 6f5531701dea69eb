import { expect, it } from 'vitest';
import { simplexMeasures } from '../../model/measure.ts';
import { MissingFilesError } from '../read.ts';
import { groupRows, lines, numbersOf, read, refusal } from '../testing/reading.ts';

const NODE = lines('# from 0|4 2 1 1|0 9 9 0.5 0 # unused||1 0 0 1.5 1|2, 2, 0, 2.5, 1|3 0 1 3.5 1');

it('numbers from the first vertex, and reads attributes as labels or fields', async () => {
  const mesh = await read({ 'a.node': NODE, 'a.ele': lines('1 3 2|0 1 2 3 -8.0 0.25') });
  expect([groupRows(mesh), numbersOf(mesh, 'attribute_1'), numbersOf(mesh, 'cell_attribute_2')]).toEqual([
    [[2, -8, 1, 1]],
    [0.5, 1.5, 2.5, 3.5],
    [0.25],
  ]);
  expect(groupRows(await read({ 'a.node': NODE, 'a.ele': lines('1 3 1|0 1 2 3 0.5') }))).toEqual([[2, 0, 1, 1]]);
});

it.each([
  [{ 'a.1.ele': '1 3 0', 'a.node': NODE }, ['a.1.node']],
  [{ 'a.node': NODE }, ['a.ele']],
  [{ 'a.1.poly': lines('0 2 0 1|0 1') }, ['a.1.node', 'a.1.ele']],
])('says which files are missing, case %#', async (files, missing) => {
  const error = await read(files).catch((thrown: unknown) => thrown);
  expect(error instanceof MissingFilesError && error.missing).toEqual(missing);
});

it('takes the last refinement of a folder, each segment once, and no Voronoi ray', async () => {
  const mesh = await read({
    'a.2.ele': lines('1 3 0|0 1 2 3'),
    'a.10.ele': lines('1 3 1|0 1 2 3 4'),
    'a.10.node': NODE,
    'a.10.poly': lines('0 2 0 1|1 1|0 1 2 5|1|0 7 7'),
    'a.10.edge': lines('3 1|0 2 1 5|1 1 3 1|2 1 -1 0.5 0.5'),
  });
  expect(groupRows(mesh)).toEqual([
    [2, 4, 1, 1],
    [1, 1, 1, 1],
    [1, 5, 1, 2],
  ]);
  expect(mesh.notices).toEqual([expect.stringContaining('a.2.ele'), expect.stringContaining('1 Voronoi ray')]);
});

it('reads second order, with mid-nodes of faces from the tetrahedra and unannounced columns', async () => {
  const mesh = await read({
    'a.node': lines('10|1 0 0 0|2 2 0 0|3 0 2 0|4 0 0 2|5 0 1 1|6 0 0 1|7 1 0 0|8 1 1 0|9 1 0 1|10 0 1 0'),
    'a.ele': lines('1 10|1 1 2 3 4 5 6 7 8 9 10'),
    'a.face': lines('1 1|1 1 2 3 10 7 8 44 1 -1'),
  });
  expect([...simplexMeasures(mesh, 3)]).toEqual(Array(8).fill(1 / 6));
  expect([mesh.groups[1].label, ...simplexMeasures(mesh, 2)]).toEqual([44, 0.5, 0.5, 0.5, 0.5]);
});

it("opens Triangle's outline, and refuses TetGen's", async () => {
  expect(groupRows(await read({ 'a.poly': lines('2 2 0 0|1 0 0|2 3 4|1 0|1 1 2|0') }))).toEqual([[1, 0, 1, 5]]);
  expect(await refusal(read({ 'a.poly': lines('1 3 0 0|1 0 0 0|0 0') }))).toMatch(/tetgen -p/);
});
