import { describe, expect, test, vi } from 'vitest';
import { cube, square } from '../../mesh/testing/labelledFiles.ts';
import { steppedSquare, studioWith, type TestStudio, testStudio } from '../studio/testing/studio.ts';
import { keyText, runCommand } from './command.ts';
import { entryOf } from './entries.ts';
import { COMMANDS, commandOf } from './table.ts';

vi.stubGlobal('navigator', { userAgent: 'Linux' });

const entry = (studio: TestStudio, id: string) => entryOf(studio, commandOf(id));
async function run(studio: TestStudio, ...ids: string[]) {
  for (const id of ids) await runCommand(studio, commandOf(id));
  await studio.scheduler.settled();
}

describe('commands', () => {
  test('no two share an id or a key, and each does something', () => {
    const names = COMMANDS.flatMap(({ id, keys = [] }) => [id, ...keys]);
    expect(new Set(names).size).toBe(names.length);
    expect(COMMANDS.filter(({ run, dialog }) => !run === !dialog)).toEqual([]);
    expect(keyText('$mod+Shift+z')).toBe('Ctrl+Shift+Z');
    expect(['ArrowUp', 'ArrowDown', 'Delete'].map(keyText)).toEqual(['↑', '↓', 'Delete']);
  });

  test('without a mesh, only opening, help and the theme work', () => {
    const studio = testStudio();
    const working = COMMANDS.flatMap(({ id }) => (entry(studio, id).disabled || id.startsWith('sample-') ? [] : id));
    expect(working).toEqual(['open', 'recent', 'hypercube', 'theme', 'gallery', 'palette', 'help']);
  });

  test('a bare flat mesh has those disabled that it has no use for, with the reason', async () => {
    const studio = await studioWith(square({}, 2));
    for (const id of ['undo', 'redo', 'play', 'show-all', 'flip-plane', 'remove-layer', 'plane-by-stroke'])
      expect(entry(studio, id).disabled, id).toBe(true);
    expect(['add-slice', 'warp', 'copy-link', 'fit'].map((id) => entry(studio, id).aside)).toEqual([
      'needs a volume mesh',
      'needs a vector field',
      'Not from the web',
      'F',
    ]);
    await run(studio, 'axes');
    expect(['undo', 'redo'].map((id) => entry(studio, id).disabled)).toEqual([false, true]);
  });

  test.each(['orthographic', 'axes', 'handles', 'probe', 'warp', 'play', 'theme'])(
    '%s turns its tick on and off',
    async (id) => {
      const studio = await studioWith(steppedSquare());
      const before = entry(studio, id).checked;
      expect(before).toBe(id === 'orthographic' || id === 'handles');
      for (const checked of [!before, before]) {
        await run(studio, id);
        expect(entry(studio, id).checked).toBe(checked);
      }
    },
  );

  test('each acts in the direction that it names', async () => {
    const studio = await studioWith(cube({}, 2));
    const { size } = (await studio.shown()).view;
    await run(studio, 'zoom-in', 'zoom-in', 'zoom-out');
    expect((await studio.shown()).view.size).toBeCloseTo(size / 1.25);
    await run(studio, 'fit', 'add-slice', 'plane-forward', 'plane-forward', 'plane-back', 'flip-plane');
    expect((await studio.shown()).view.size).toBeCloseTo(size);
    expect(studio.history.scene.planes).toMatchObject([
      { point: [0.5, expect.closeTo(0.49, 9), 0.5], normal: [0, 1, 0] },
    ]);
    await run(studio, 'lower-layer', 'lower-layer', 'raise-layer', 'toggle-layer');
    expect(studio.history.scene.layers[1]).toMatchObject({ kind: 'slice', visible: false });
    await run(studio, 'help');
    expect(studio.ui.state.dialog).toBe('help');
  });
});
