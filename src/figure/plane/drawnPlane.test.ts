import { expect, test } from 'vitest';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import { distance } from '../../mesh/model/vec3.ts';
import { near } from '../../mesh/testing/near.ts';
import { boxBounds } from '../../workers/bounds.ts';
import { viewFrom } from '../../workers/testing/requests.ts';
import { drawnNormal, facingEye, outlineOf, towardsEye } from './drawnPlane.ts';
import { alongStroke, throughPoints } from './placements.ts';
import { angleOfNormal, angleOnRing, directionText, pixelOnRing, ringsOf, rotatedBy } from './rings.ts';
import { slidBy } from './slide.ts';

const CUBE = boxBounds([0, 0, 0], [1, 1, 1]);
const MIDDLE: Vec3 = [0.5, 0.5, 0.5];
/** At 300 pixels to the unit. */
const ABOVE = viewFrom(0, 90, 0);

test('the outline of a diagonal plane is a regular hexagon, in order and a little outside the box', () => {
  const corners = outlineOf({ point: MIDDLE, normal: [1, 1, 1] }, CUBE, ABOVE);
  const side = distance(corners[0], MIDDLE);
  expect(corners.map((corner, i) => distance(corner, corners[(i + 1) % 6]))).toEqual(near(Array(6).fill(side)));
  expect(side / Math.SQRT1_2).toBeCloseTo(1.05, 2);
});

test('a stretch flattens a slope, and normals turn to the eye', () => {
  expect(drawnNormal([6, 0, 4], { ...ABOVE, stretch: [2, 1, 1] })).toEqual(near([0.6, 0, 0.8]));
  expect([towardsEye(ABOVE, MIDDLE), facingEye(ABOVE, { point: MIDDLE, normal: [1, 0, -1] })]).toEqual(
    near([
      [0, 0, 1],
      [-1, 0, 1],
    ]),
  );
  expect(
    throughPoints(ABOVE, [
      [0, 0, 1],
      [0, 3, 1],
      [6, 0, 1],
    ]),
  ).toEqual(near({ point: [2, 1, 1], normal: [0, 0, 1] }));
});

test('a stroke has its normal to the left, on an axis only within four degrees and with snapping', () => {
  const normal = (rise: number, snaps: boolean) =>
    alongStroke(ABOVE, CUBE, [350, 300], [450, 300 - rise], snaps).normal;
  expect(normal(6, true)).toEqual([0, 1, 0]);
  expect([normal(6, false), normal(8, true)].map(([x, y]) => x / y)).toEqual(near([-0.06, -0.08]));
});

test('angles on a ring, its pixels and the normals that they give agree', () => {
  const view = viewFrom(20, 40, 0);
  for (const ring of ringsOf({ point: MIDDLE, normal: [1, 0, 0] }, view)) {
    const normal = rotatedBy([1, 0, 0], view, ring, 0.5, false);
    expect([
      angleOnRing(ring, pixelOnRing(ring, 0.5)),
      angleOfNormal(ring, normal, view),
      normal[ring.name === 'turn' ? 1 : 2],
    ]).toEqual(near([0.5, 0.5, Math.sin(0.5)]));
  }
  expect([directionText([0, -1, 0]), directionText([1, 0, 1])]).toEqual([
    'Turn -90°, tilt 0°, across y',
    'Turn 0°, tilt 45°',
  ]);
});

test.each([
  [[1, 0, 0], [5, 0], true, 'x = 0.5, the middle'],
  [[1, 0, 0], [62, 0], true, 'x = 0.7'],
  [[1, 0, 0], [75, 0], false, 'x = 0.75'],
  [[0, 0, 1], [0, -30], false, 'z = 0.6'],
  [[3, 4, 0], [0, 0], true, 'Through the middle'],
  [[3, 4, 0], [-18, 24], false, '-0.1 from the middle'],
] as [Vec3, [number, number], boolean, string][])(
  'a plane with the normal %j dragged by %j, snapping: %s, reads "%s"',
  (normal, travel, snaps, text) => {
    expect(slidBy({ point: MIDDLE, normal }, CUBE, ABOVE, { grabbed: MIDDLE, travel, snaps }).text).toBe(text);
  },
);
