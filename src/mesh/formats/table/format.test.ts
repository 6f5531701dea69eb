import { expect, it } from 'vitest';
import type { Mesh } from '../../model/mesh.ts';
import { lines, numbersOf, read, refusal } from '../testing/reading.ts';

const MESH = lines('4 2 0|0 0 0|1 0 0|1 1 0|0 1 0|1 2 3 0|1 3 4 0');
const open = (text: string): Promise<Mesh> => read({ 'a.msh': MESH, 'u.txt': text });
const U = [0.5, -1, 2.25, 1000];

it.each([
  '0.5\n-1\n2.25\n1000',
  '   5.0000000e-01\r\n  -1.0000000e+00\r\n   2.2500000e+00\r\n   1.0000000e+03\r\n\r\n',
  '0,5\n-1\n2,25\n1000\n',
  'u\n"0,5"\n"-1"\n"2,25"\n"1000"\n',
  '0.5,-1,2.25,1000\n',
  '0,5;-1;2,25;1000\n',
  'u = [0.5 -1 2.25 1D3];\n',
  '4\n0.5\n-1\n2.25\n1000\n',
  '4\t\n\t0.5\t -1\t2.25\n\t1000\t\n',
  '# v u\n1 0.5\n2 -1\n3 2.25\n4 1000\n',
  'Results of run 3\n\nv;u\n1;0,5\n2;-1\n3;2,25\n4;1000\n;\n',
  'sep=,\n"a, b",u,\n1,0.5,\n2,-1,\n3,2.25,\n4,1000,\n',
  'v\tu\n1\t0,5\n\t-1\n3\t2,25\n4\t1000\n',
  'v, u\n1, 0.5\n2, -1\n3, 2.25\n4, 1000\n',
  ',u\n0,0.5\n1,-1\n2,2.25\n3,1000\n',
  'node,u\n4,1000\n1,0.5\n3,2.25\n2,-1\n',
  'v,u\n-,Pa\n1,0.5\n2,-1\n3,2.25\n4,"1,000"\n',
  'v;u\n1;0,5\n2;−1\n3;2,25\n4;1.000,0\n',
  'v u\n1,5 0,5\n2 -1\n3 2,25\n4 1000\n',
  '０．５;\n－１;\n2.25;\n1\u00a0000;\n',
  'zone,u\ninlet,0.5\nwall,-1\nwall,2.25\nwall,1000\n',
])('reads u from %j', async (text) => {
  expect(numbersOf(await open(text), 'u')).toEqual(U);
});

it('makes one field of columns without a header, on whatever their count fits', async () => {
  expect((await open('1 2 3\n4 5 6\n')).fields[0].steps[0].values).toMatchObject({ on: 'cells', components: 3 });
  expect(numbersOf(await open('1 2 3 4\n5 6 7 8\n9 10 11 12'), 'u')).toEqual([1, 5, 9, 2, 6, 10, 3, 7, 11, 4, 8, 12]);
});

it('keeps missing values missing', async () => {
  expect(numbersOf(await open('u\n1\n\n#DIV/0!\n4\n'), 'u')).toEqual([1, Number.NaN, Number.NaN, 4]);
});

it('says so where commas can be read two ways', async () => {
  const mesh = await open('1,5\n2,5\n3,5\n4,5\n');
  expect([numbersOf(mesh, 'u'), mesh.notices]).toEqual([
    [1.5, 2.5, 3.5, 4.5],
    [expect.stringContaining('decimal commas')],
  ]);
  expect(numbersOf(await open('a,b\n1,5\n2,5\n3,5\n4,5\n'), 'a')).toEqual([1, 2, 3, 4]);
});

it.each([
  ['1\n2\n3\n', /3 rows.* 4 vertices and 2 elements/],
  ['1\n2\nthree\n4\n', /line 3: expected a number, found "three"/],
  ['u,v\n(1.5),1\n(2.5),1\n3,1\n4,1\n', /line 2: expected a number, found "\(1.5\)"/],
  ['1 2\n3 4\n5 6 7\n8 9\n', /line 3: expected 2 numbers/],
])('refuses %j', async (text, cause) => {
  expect(await refusal(open(text))).toMatch(cause);
});
