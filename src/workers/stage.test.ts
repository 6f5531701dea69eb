import { expect, test } from 'vitest';
import { SQUARE } from '../mesh/elements/referenceCell.ts';
import { boxOf, gmshBox, mshText, vtuText } from '../mesh/testing/elements.ts';
import type { Setup } from './protocol.ts';
import { opened, SETUP } from './testing/requests.ts';

const TIMES = [0, 0.5, 2];
const square = (left = 0) => boxOf(SQUARE, SQUARE.corners, 9, 1, ([x, y]) => [x + left, y, 0]);
const grid = gmshBox(3);
const view = (time: number, step: number) =>
  `$NodeData\n1\n"u"\n1\n${time}\n3\n${step}\n1\n4\n${grid.points.map(([x], i) => `${i + 1} ${x * (1 + 9 * time)}\n`).join('')}$EndNodeData\n`;
const IN_ONE_FILE = { 'a.msh': mshText(grid) + TIMES.map(view).join('') };
const IN_MANY_FILES = Object.fromEntries(
  TIMES.map((time, step) => [`a_${step}.vtu`, vtuText(square(), { time, onPoints: { u: (x) => x * (1 + 9 * time) } })]),
);

async function summariser(files: Record<string, string>) {
  const { update } = await opened(files);
  return async (changes: Partial<Setup>) => (await update({}, { ...SETUP, definitions: [], ...changes })).summary;
}

test.each([
  ['one file', IN_ONE_FILE],
  ['many files', IN_MANY_FILES],
])('steps in %s give a mapping their time, and share one scale of heights', async (_, files) => {
  const summary = await summariser(files);
  for (const [step, time] of TIMES.entries()) {
    const mapped = await summary({ time: { step }, mapping: ['x + t', 'y + u'] });
    expect([mapped?.times, mapped?.time, mapped?.bounds.max]).toEqual([TIMES, time, [1 + time, 2 + 9 * time, 0]]);
    expect((await summary({ time: { step }, raised: ['u'] }))?.lift?.scale).toBeCloseTo(0.45 / 19, 12);
  }
  const retimed = await summary({
    time: { step: 2 },
    timing: { start: 10, step: 5 },
    definitions: [{ name: 'w', formula: 't + u' }],
  });
  expect([retimed?.times, retimed?.fields[0].range.max]).toEqual([[10, 15, 20], 39]);
});

test('the user says what the numbers in file names count, and can take it back', async () => {
  const summary = await summariser({ 'a_0.vtu': vtuText(square()), 'a_1.vtu': vtuText(square(1)) });
  for (const numbers of ['steps', 'pieces', 'steps'] as const) {
    expect(await summary({ numbers })).toMatchObject(
      numbers === 'steps' ? { numbers, times: [0, 1], elements: 1 } : { numbers, times: [], elements: 2 },
    );
  }
});

test('a component of a tensor names the order that was assumed, until the user chooses one', async () => {
  const summary = await summariser({ 'a.vtu': vtuText(square(), { onPoints: { s: () => [1, 2, 3, 4] } }) });
  const definitions = [{ name: 'shear', formula: 's.xy' }];
  expect((await summary({ definitions }))?.fields).toMatchObject([
    { range: { max: 2 }, notices: [expect.stringContaining('xx, xy, yx, yy')] },
    { isOrderOpen: true },
  ]);
  const componentOrders = [{ field: 's', names: ['xx', 'yy', 'zz', 'xy'] }];
  expect((await summary({ definitions, componentOrders }))?.fields).toMatchObject([
    { range: { max: 4 }, notices: [] },
    { isOrderOpen: true },
  ]);
});
