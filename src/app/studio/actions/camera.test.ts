import { expect, test } from 'vitest';
import { cube } from '../../../mesh/testing/labelledFiles.ts';
import { studioWith } from '../testing/studio.ts';
import { lookAlong } from './camera.ts';

test.each([0, 1, 2])('looking along axis %d a second time looks from its other end', async (axis) => {
  const studio = await studioWith(cube({}, 2));
  for (const side of [1, -1, 1]) {
    lookAlong(studio, axis);
    expect((await studio.shown()).view.back[axis]).toBeCloseTo(side, 12);
  }
});

test.each([
  [90, [1, 0, 0]],
  [-90, [-1, 0, 0]],
])(
  'a new plane has its normal towards a camera at azimuth %d, so that a cut opens that way',
  async (azimuth, normal) => {
    const studio = await studioWith(cube({}, 2));
    studio.history.moveCamera({ azimuth, elevation: 0 });
    await studio.add('slice');
    expect(studio.history.scene.planes).toMatchObject([{ normal }]);
  },
);
