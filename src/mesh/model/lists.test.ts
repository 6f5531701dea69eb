import { expect, test } from 'vitest';
import { InputError } from './errors.ts';
import { parseLabelList, parseNumberList } from './lists.ts';

test.each([
  ['[1:2:7, 20, 101 : 104]', [1, 3, 5, 7, 20, 101, 102, 103, 104]],
  ['-2 9:-3:1; 0', [-2, 0, 3, 6, 9]],
  ['108:1e12', [108, 109]],
  ['', []],
])('labels %s', (text, expected) => {
  expect(Array.from({ length: 115 }, (_, i) => i - 5).filter(parseLabelList(text))).toEqual(expected);
});

test.each(['1.5', 'a', '1:', '5:1', '1:0:3', '1:2:3:4', '1-3', '0x10'])('labels %s are refused', (text) => {
  expect(() => parseLabelList(text)).toThrow(InputError);
});

test.each([
  ['[−1 .5, 2e-3]', [-1, 0.5, 0.002]],
  ['-0.3:0.1:0.3', [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  ['0:0.4:1', [0, 0.4, 0.8]],
  ['7, linspace (0, 1e-20, 3)', [7, 0, 5e-21, 1e-20]],
])('numbers %s', (text, expected) => {
  expect(parseNumberList(text)).toEqual(expected);
});

test.each(['0:1e-9:1', 'linspace(0,1,1001)', 'linspace(0)', 'linspace(0,1', '1e999', 'NaN'])(
  'numbers %s are refused',
  (text) => {
    expect(() => parseNumberList(text)).toThrow(InputError);
  },
);
