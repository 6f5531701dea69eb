import { expect, test, vi } from 'vitest';
import { PALETTES } from '../../figure/palette.ts';
import { cube } from '../../mesh/testing/labelledFiles.ts';
import { WorkerGone } from '../../workers/port.ts';
import { zoom } from './actions/camera.ts';
import { findById } from './actions/clicks.ts';
import { nudgePlane, updateScale } from './actions/edit.ts';
import { addFormula, changeFormula, chooseField, deleteFormula, renameFormula } from './actions/fields.ts';
import { hideGroups, recolourGroup, showAllGroups, soloGroups } from './actions/groups.ts';
import { copyLayer, createLayer, deleteLayer, reorderLayer } from './actions/layers.ts';
import { mapAxis, warpBy } from './actions/reshape.ts';
import { goToStep } from './actions/time.ts';
import { steppedSquare, studioWith, testStudio } from './testing/studio.ts';

test('two studios share nothing', async () => {
  const [one, other] = await Promise.all([studioWith(steppedSquare()), studioWith(cube({ u: (x) => 3 * x }))]);
  const untouched = [other.history.state, other.ui.state, await other.shown()];
  await one.add('isolines');
  hideGroups(one, one.group('2:1'), true);
  one.preferences.chooseTheme('dark');
  await one.drop({ name: 'empty.msh', bytes: '' });

  expect([other.history.state, other.ui.state, await other.shown()]).toEqual(untouched);
  expect([one.lastMessage(), other.lastMessage()]).toEqual([expect.stringContaining('empty.msh'), undefined]);
  expect([await one.rangeOf('u'), await other.rangeOf('u')]).toEqual([
    [0, 5],
    [0, 3],
  ]);
});

test('every kind of edit is one step of undo and redo', async () => {
  const studio = await studioWith(cube({ u: [(x) => x, (x, y, z) => x + y + z], v: (x) => [x, 0, 0] }, 2));
  const { history } = studio;
  const plane = () => history.scene.planes[0];
  const edits = [
    () => hideGroups(studio, studio.group('3:1'), true),
    () => recolourGroup(studio, studio.group('3:2')[0], '#123456'),
    () => soloGroups(studio, studio.group('3:1')),
    () => showAllGroups(studio),
    () => goToStep(studio, 1),
    () => addFormula(studio, 'x*y'),
    () => changeFormula(studio, 'w', 'x - y'),
    () => renameFormula(studio, 'w', 'q'),
    () => createLayer(studio, 'slice'),
    () => [1, 2, 3].map(() => nudgePlane(studio, plane(), 1)),
    () => updateScale(studio, 'q', { map: 'jet' }),
    () => createLayer(studio, 'isolines'),
    () => copyLayer(studio, studio.layer('isolines')),
    () => reorderLayer(studio, studio.layer('isolines'), -2),
    () => deleteLayer(studio, studio.layer('isolines')),
    () => findById(studio, 'vertex', '3'),
    () => mapAxis(studio, 0, '2*x'),
    () => warpBy(studio, 'v'),
    () => chooseField(studio, 'u'),
    () => deleteFormula(studio, 'q'),
  ];
  const state = () => ({ ...history.scene, cameras: null });
  const states = [state()];
  for (const edit of edits) {
    await edit();
    await studio.settled();
    expect(state(), String(edit)).not.toEqual(states.at(-1));
    states.push(state());
  }
  for (const expected of states.toReversed().slice(1)) {
    history.undo();
    expect(state()).toEqual(expected);
  }
  expect(history.state.past).toEqual([]);
  for (const expected of states.slice(1)) {
    history.redo();
    expect(state()).toEqual(expected);
  }
});

test('the figure is rebuilt only as far as it has changed', async () => {
  const studio = await studioWith(steppedSquare());
  const first = await studio.shown();
  expect(studio.figure.current()).toBe(first);
  zoom(studio, 2);
  studio.figure.resize({ width: 500, height: 400 });
  const moved = studio.figure.current();
  expect([moved.view.size, moved.width]).toEqual([first.view.size / 2, 500]);
  expect(moved.items).toBe(first.items);
  studio.preferences.chooseTheme('dark');
  expect(studio.figure.current().palette).toBe(PALETTES.dark);
});

test('a reading under the pointer follows the data, and goes with the pointer', async () => {
  const studio = await studioWith(steppedSquare());
  const value = () => studio.hover.state.hit?.value;
  studio.hover.moveTo(await studio.pixelOf([0.3, 0.4, 0]));
  await expect.poll(value).toBeCloseTo(0.3, 9);
  goToStep(studio, 2);
  await expect.poll(value).toBeCloseTo(1.5, 9);
  studio.hover.moveTo(null);
  expect(studio.hover.state).toEqual({ pixel: null, hit: null });
});

test('preferences come back in the next studio, and damaged ones are forgotten', () => {
  const stored = new Map<string, string>();
  const { preferences } = testStudio({ stored });
  preferences.followSystemTheme('dark');
  expect(preferences.state.theme).toBe('dark');
  preferences.chooseTheme('light');
  preferences.changeExporting({ dpi: 600 });

  const next = testStudio({ stored }).preferences;
  next.followSystemTheme('dark');
  expect(next.state).toMatchObject({ theme: 'light', exporting: { dpi: 600 } });
  stored.set('export', '{"dpi": 7}');
  expect(testStudio({ stored }).preferences.state.exporting.dpi).toBe(300);
});

test('notices fade, errors stay, and a request gives way to the next message', () => {
  vi.useFakeTimers();
  const { messages } = testStudio();
  const texts = () => messages.state.shown.map(({ text }) => text);
  messages.show({ tone: 'request', text: 'Drop it' });
  for (const text of ['a', 'b', 'b', 'c']) messages.showError(new Error(text));
  messages.showError(new WorkerGone());
  expect(texts()).toEqual(['a', 'b', 'c']);
  messages.showNotice('d');
  expect(texts()).toEqual(['b', 'c', 'd']);
  vi.runAllTimers();
  expect(texts()).toEqual(['b', 'c']);
  vi.useRealTimers();
});
