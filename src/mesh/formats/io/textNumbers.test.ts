import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encode } from '../testing/output.ts';
import { refusal } from '../testing/reading.ts';
import { parseFile } from './cursor.ts';
import { openFile } from './file.ts';
import { TextNumbers } from './textNumbers.ts';

async function parse(text: string, count: number): Promise<number[]> {
  const file = await openFile({ name: 'a', data: encode(text) });
  return parseFile(file, (cursor) => new TextNumbers(cursor, { comments: true }).list(count, 'f64'));
}

const spellings = fc.tuple(
  fc.double({ min: -1, max: 1, noNaN: true }),
  fc.nat(2 ** 30),
  fc.integer({ min: -25, max: 25 }),
  fc.nat(20),
);

it('gives what Number gives for every spelling of a double', async () => {
  const tokens = fc.sample(spellings, { seed: 1, numRuns: 5000 }).flatMap(([tiny, whole, power, digits]) => {
    const value = Math.sin(whole) * 10 ** power;
    return [
      tiny,
      value,
      whole >> digits,
      -whole * digits,
      value.toExponential(digits),
      value.toFixed(digits),
      Math.sin(whole).toPrecision(16),
    ].map(String);
  });
  const parsed = await parse(tokens.join(' '), tokens.length);
  expect(tokens.filter((token, i) => !Object.is(parsed[i], Number(token)))).toEqual([]);
});

it("reads Fortran's and C's oddities, and skips comments", async () => {
  const text =
    '1.5D+02 1d-1 +3 .5 5. -.25E1\t1.0-100 # 7 8\r\n007 nan -NaN(ind) -inf Infinity 12345678901234567890 4#5';
  expect(await parse(text, 14)).toEqual([
    150,
    0.1,
    3,
    0.5,
    5,
    -2.5,
    1e-100,
    7,
    Number.NaN,
    Number.NaN,
    -Infinity,
    Infinity,
    12345678901234567000,
    4,
  ]);
});

it.each(['1x', '1.2.3', '-', '1e', '0x10', '1,5', '12345:'])('refuses %s, with its line', async (token) => {
  expect(await refusal(parse(`1\n2\n${token} 4`, 4))).toBe(`a, line 3: expected a number, found "${token}".`);
});
