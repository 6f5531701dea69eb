import { expect, test } from 'vitest';
import { SQUARE } from '../mesh/elements/referenceCell.ts';
import { boxOf, vtuText } from '../mesh/testing/elements.ts';
import { opened, SETUP } from '../workers/testing/requests.ts';
import { firstField } from './firstField.ts';

test.each([
  [['vtkOriginalPointIds', 'GlobalNodeId', 'rank', 'Normals', 'pressure'], 'pressure'],
  [['vtkOriginalPointIds', 'fluid', 'pressure'], 'fluid'],
  [['vtkOriginalPointIds'], undefined],
])('of the arrays %j, %s is shown first', async (names, first) => {
  const onPoints = Object.fromEntries(names.map((name) => [name, (x: number, y: number) => x + 2 * y]));
  const { update } = await opened({ 'a.vtu': vtuText(boxOf(SQUARE, SQUARE.corners, 9, 1), { onPoints }) });
  const { summary } = await update({}, { ...SETUP, definitions: [] });
  expect(summary && firstField(summary)?.name).toBe(first);
});
