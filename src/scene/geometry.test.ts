import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../mesh/model/mesh.ts';
import { near } from '../mesh/testing/near.ts';
import { viewAxes } from '../mesh/view/projection.ts';
import { boxBounds } from '../workers/bounds.ts';
import type { Summary } from '../workers/protocol.ts';
import { viewAlong, viewFrom } from './camera.ts';
import { bareScene } from './firstScene.ts';
import { lineAcross } from './layers/line.ts';
import { anglesOf, normalAt, steppedNormal } from './planeAngles.ts';
import {
  fromEquation,
  leadingAxis,
  nudged,
  pointAtPosition,
  positionOfPlane,
  pushPlane,
  slid,
  travelOf,
} from './planes.ts';
import { suggestedStretch } from './stretch.ts';

const BOX = boxBounds([0, 0, 0], [2, 4, 10]);
const plane = (point: Vec3, normal: Vec3) => ({ id: 'P', name: 'P', point, normal });
const empty = () => bareScene({ kind: 'hypercube', cells: [1] });

describe('planes', () => {
  test('travel is in true lengths, whatever the length of the normal, and stops at the box', () => {
    const down = plane([1, 1, 3], [0, 0, -5]);
    expect(travelOf(down, BOX)).toEqual([-7, 3]);
    expect([1, 99, -99].map((by) => slid(down, by, BOX)[2])).toEqual([2, 0, 10]);
    expect(nudged(down, 5, BOX)).toEqual([1, 1, 2.5]);
    expect(positionOfPlane(down, BOX)).toEqual({ axis: 2, value: 3, min: 0, max: 10 });
  });

  test('a typed position moves a plane along its normal', () => {
    expect(pointAtPosition(plane([1, 1, 1], [0, -4, 3]), 5)).toEqual([1, 5, -2]);
    expect([leadingAxis([1, -2, 1]), leadingAxis([0, 1, 1 + 1e-13])]).toEqual([1, 1]);
  });

  test('an equation gives the point nearest to another, exactly so across an axis', () => {
    expect(fromEquation([3, 4, 0, -25], [0, 0, 7])).toEqual({ point: [3, 4, 7], normal: [3, 4, 0] });
    expect(fromEquation([0, 2, 0, -0.2], [5, 123.456, 7]).point).toEqual([5, 0.1, 7]);
  });

  test('new planes go through the middle, face the camera and take each axis in turn', () => {
    const scene = empty();
    expect([1, 2, 3].map(() => pushPlane(scene, boxBounds([0, 0, 0], [2, 2, 2])))).toMatchObject([
      { name: 'P1', point: [1, 1, 1], normal: [0, -1, 0] },
      { name: 'P2', normal: [-1, 0, 0] },
      { name: 'P3', normal: [0, 0, 1] },
    ]);
  });

  test('a plate is cut through its large side, but a flat mesh never along itself', () => {
    expect(pushPlane(empty(), boxBounds([0, 0, 0], [100, 100, 1])).normal).toEqual([0, 0, 1]);
    const scene = empty();
    expect([1, 2, 3].map(() => pushPlane(scene, boxBounds([0, 0, 0], [1, 1, 0])).normal[2])).toEqual([0, 0, 0]);
  });

  test('a turn is about z from x, and a tilt is up from the level and stops at the pole', () => {
    expect(anglesOf([0, 2, -2])).toEqual({ turn: 90, tilt: -45 });
    expect(normalAt({ turn: 180, tilt: 30 })).toEqual(near([-Math.sqrt(0.75), 0, 0.5]));
    expect([steppedNormal([1, 0, 1], 'tilt', 80), steppedNormal([1, 0, 0], 'turn', 90)]).toEqual([
      [0, 0, 1],
      [0, 1, 0],
    ]);
    expect(steppedNormal([0, 0, -1], 'turn', 30)).toEqual(near([0, 0.5, -Math.sqrt(0.75)]));
  });
});

test('a view from a direction has that direction towards the eye', () => {
  for (const direction of [
    [0.6, 0.8, 0],
    [-0.6, 0.8, 0],
    [-0.48, -0.64, 0.6],
    [0, 0, -1],
  ] as Vec3[]) {
    const { azimuth, elevation } = viewFrom(direction);
    expect(viewAxes(azimuth, elevation).back).toEqual(near(direction));
    expect(Math.abs(azimuth)).toBeLessThanOrEqual(180);
  }
  expect(viewFrom([0, 0, 1])).toEqual({ azimuth: 0, elevation: 90 });
  for (const axis of [0, 1, 2]) {
    const { azimuth = NaN, elevation = NaN, focus } = viewAlong(empty().cameras[0], axis);
    expect([viewAxes(azimuth, elevation).back[axis], focus]).toEqual(near([1, null]));
  }
});

test('a line across a mesh runs along its longest side, on the floor of a raised one', () => {
  expect(lineAcross(BOX, 3)).toEqual([
    [1, 2, 0],
    [1, 2, 10],
  ]);
  expect(lineAcross(BOX, 2)).toEqual([
    [1, 0, 0],
    [1, 4, 0],
  ]);
});

test('only the thin sides of a mesh are stretched, and neither heights nor a nearly flat surface', () => {
  const stretch = (max: Vec3, d = 3, dim = 3, lift: Summary['lift'] = null) =>
    suggestedStretch({ bounds: boxBounds([0, 0, 0], max), d, dim, lift } as Summary);
  expect(stretch([120, 60, 1])).toEqual({ ratio: 120, stretch: [1, 1, 40] });
  expect(stretch([120, 2, 1])?.stretch).toEqual([1, 20, 40]);
  expect(stretch([40, 1, 0], 2, 2)?.ratio).toBe(40);
  expect([stretch([39, 1, 1]), stretch([100, 100, 1], 2), stretch([1, 1, 500], 2, 2, { axis: 2, scale: 1 })]).toEqual([
    null,
    null,
    null,
  ]);
});
