import { expect, it } from 'vitest';
import { deepestTone, edgeInk } from './edgeTone.ts';

it.each([0.1, 0.4, 1])('lays down more ink wherever edges are closer, at an opacity of %d', (opacity) => {
  let before = 0;
  for (let crowding = 0.01; crowding < 1000; crowding *= 1.1) {
    const { line, tone } = edgeInk(crowding, opacity, deepestTone({ colour: 'label' }));
    // Lines leave bare a smaller copy of each triangle.
    const ink = tone + line * (1 - Math.max(0, 1 - crowding / 2) ** 2);
    expect(ink).toBeGreaterThan(before);
    before = ink;
  }
});

it('draws distant edges as they are set, and close ones as a tone that leaves most of a field', () => {
  expect(edgeInk(0.001, 0.4, 0.85)).toEqual({ line: expect.closeTo(0.4, 2), tone: 0 });
  const { line, tone } = edgeInk(1e6, 1, deepestTone({ colour: 'field' }));
  expect(line).toBe(0);
  expect(tone).toBeGreaterThan(0.3);
  expect(tone).toBeLessThan(0.4);
});
