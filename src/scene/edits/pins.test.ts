import { describe, expect, test } from 'vitest';
import { addLevelThrough, pinIsoline, pinProbe, unpin } from './pins.ts';
import { FIELD, first, LINES, sceneOf } from './testing/scenes.ts';

describe('pins', () => {
  test('a level has one pin, which moves, and is taken away by its value', () => {
    const scene = sceneOf(LINES);
    for (const [value, x] of [
      [1, 0],
      [2, 0],
      [1, 5],
    ])
      pinIsoline(first(scene), value, [x, 0, 0]);
    unpin(scene, '0', 2);
    expect(first<'isolines'>(scene).pins).toEqual([{ value: 1, near: [5, 0, 0] }]);
  });

  test('probes gather in one layer, which shows again, and are taken away by their place in it', () => {
    const scene = sceneOf({ kind: 'probes', visible: false });
    for (const x of [1, 2, 3]) pinProbe(scene, { at: [x, 0, 0], d: 2 });
    unpin(scene, '0', 1);
    expect(scene.layers).toMatchObject([{ visible: true, points: [{ at: [1, 0, 0] }, { at: [3, 0, 0] }] }]);
  });

  test.each([{ visible: false }, { field: 'w' }, { labels: '' }, { raised: false }])(
    'a clicked level does not join isolines with %j',
    (other) => {
      const place = { labels: '2', raised: true };
      const scene = sceneOf({ ...FIELD, ...place }, { ...LINES, ...place, ...other });
      addLevelThrough(scene, first(scene), 4, [0, 0, 0]);
      expect(scene.layers[2]).toMatchObject({ ...LINES, ...place, count: 0, extra: [4] });
    },
  );
});
