import { expect, it } from 'vitest';
import { simplexMeasures } from '../../model/measure.ts';
import { meditMesh } from '../testing/meditFiles.ts';
import { groupRows, lines, numbersOf, read, refusal } from '../testing/reading.ts';
import { sampleOf } from '../testing/samples.ts';

const MIXED = lines(`MeshVersionFormatted 0|Dimension|2|Identifier|"End of Vertices"|AngleOfCornerBound 46
  Quadrilaterals 1 1 2 3 4 7|Triangles # a note|1|2 5 3 -4|Corners 1 1|Vertices 5|0 0 0|1 0 0|1 1 0|0 1 0|0.2D1 0 0`);
const P2 = 'Dimension 3|Vertices 10|0 0 0 0|2 0 0 0|0 2 0 0|0 0 2 0|1 0 0 0|1 1 0 0|0 1 0 0|0 0 1 0|1 0 1 0|0 1 1 0';

it('reads tokens, in any order of sections, and says what it skips', async () => {
  const mesh = await read({ 'a.mesh': MIXED });
  expect([groupRows(mesh), mesh.notices]).toEqual([
    [
      [2, -4, 1, 0.5],
      [2, 7, 1, 1],
    ],
    ['Skipped in a.mesh: Corners.'],
  ]);
});

it.each([
  'TetrahedraP2 1|1 2 3 4 5 6 7 8 9 10 1',
  'Tetrahedra 1|1 2 3 4 5 6 7 8 9 10 1',
  'TetrahedraP2 1|10 9 8 7 6 5 4 3 2 1 1|TetrahedraP2Ordering 10|0 0 1 1|0 1 0 1|1 0 0 1|1 0 1 0|0 1 1 0|1 1 0 0|0 0 0 2|0 0 2 0|0 2 0 0|2 0 0 0',
])('reads a quadratic tetrahedron, spelling %#', async (section) => {
  expect([...simplexMeasures(await read({ 'a.mesh': lines(`${P2}|${section}`) }), 3)]).toEqual(Array(8).fill(1 / 6));
});

it('takes interleaved solutions apart, and reorders symmetric tensors', async () => {
  const mesh = await read({
    'a.mesh': MIXED,
    's.sol': lines('Dimension 3|SolAtTriangles 1|3 1 2 3|9 1 2 3 11 12 22 13 23 33'),
  });
  expect(numbersOf(mesh, 's_1')).toEqual([Number.NaN, Number.NaN, 9]);
  expect(numbersOf(mesh, 's_2').slice(6)).toEqual([1, 2, 3]);
  expect(numbersOf(mesh, 's_3').slice(12)).toEqual([11, 22, 33, 12, 23, 13]);
});

it('reorders a symmetric tensor in 2D', async () => {
  const mesh = await read({ 'a.mesh': MIXED, 's.sol': lines('Dimension 2|SolAtTriangles 1|1 3|11 12 22') });
  expect(mesh.fields[0].componentNames).toEqual(['xx', 'yy', 'xy']);
  expect(numbersOf(mesh, 's').slice(6)).toEqual([11, 22, 12]);
});

it('reads a high-order solution as corner data', async () => {
  const mesh = await read({
    'a.mesh': lines(`${P2}|TetrahedraP2 1|1 2 3 4 5 6 7 8 9 10 1`),
    's.sol': lines('Dimension 3|HOSolAtTetrahedraP2 1|1 1|2 10|0 1 2 3 4 5 6 7 8 9'),
  });
  expect(numbersOf(mesh, 's')).toEqual([...mesh.cells[3].vertices]);
});

it('refuses surplus rows, a solution of another size and a backward jump', async () => {
  expect(await refusal(read({ 'a.mesh': MIXED.replace('Vertices 5', 'Vertices 4') }))).toMatch(
    /more numbers than its count/,
  );
  const solution = lines('Dimension 2|SolAtTriangles 2|1 1|5 6');
  expect(await refusal(read({ 'a.mesh': MIXED, 's.sol': solution }))).toMatch(/2 rows.* 1 triangle element/);
  const looped = meditMesh(sampleOf(2), 2, 'little');
  looped[12] = 8;
  expect(await refusal(read({ 'a.meshb': looped }))).toMatch(/points back to byte 8/);
});
