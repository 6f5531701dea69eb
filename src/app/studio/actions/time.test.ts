import { expect, test } from 'vitest';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { retime, stepOf } from '../../../scene/edits/time.ts';
import { momentOf, stepAt } from '../../../workers/moment.ts';
import { steppedSquare, studioWith, type TestStudio } from '../testing/studio.ts';
import { edit, updateScale } from './edit.ts';
import { addFormula } from './fields.ts';
import { goToStep, playSteps } from './time.ts';

const timeOf = async (studio: TestStudio) => (await studio.shown()).caption[0];

test('the scene holds a time, so a finer run shows the same moment', async () => {
  const studio = await studioWith(steppedSquare());
  goToStep(studio, 2);
  expect([studio.history.scene.time, await timeOf(studio)]).toEqual([1, 't = 1']);
  const finer = square({ u: [0, 1, 2, 3, 4].map((step) => () => step) });
  await studio.drop({
    ...finer,
    bytes: String(finer.bytes).replace(/("u"\n1\n)(\S+)/g, (_, head, time) => head + time / 2),
  });
  expect([stepOf(studio.history.scene, studio.scheduler.summary), await timeOf(studio)]).toEqual([4, 't = 1']);
});

test('typed times keep the step on show', async () => {
  const studio = await studioWith(steppedSquare());
  goToStep(studio, 1);
  edit(studio, (scene, summary) => retime(scene, summary, { timing: { start: 10, step: 5 } }));
  expect(await timeOf(studio)).toBe('t = 15');
  goToStep(studio, 2);
  expect(await timeOf(studio)).toBe('t = 20');
  edit(studio, (scene, summary) => retime(scene, summary, { timing: null }));
  expect(await timeOf(studio)).toBe('t = 1');
});

test('steps that share a time are told apart by their number', () => {
  const times = [0, 1, 1, 2];
  expect(times.map((_, step) => stepAt(times, momentOf(times, step), 0))).toEqual([0, 1, 2, 3]);
  expect([stepAt(times, { step: 9 }, 0), stepAt(times, 1.9, 0), stepAt(times, null, 1), stepAt([], 3, 0)]).toEqual([
    3, 3, 1, 0,
  ]);
});

test('playing shows every step in turn, and makes no undo step', async () => {
  const studio = await studioWith(steppedSquare());
  const seen: number[] = [];
  const playing = new AbortController();
  studio.scheduler.subscribe(({ computed }, before) => {
    if (computed !== before.computed && seen.push(studio.scheduler.summary.time) === 4) playing.abort();
  });
  await playSteps(studio, playing.signal);
  expect([seen, studio.history.state.past]).toEqual([[0.5, 1, 0, 0.5], []]);
});

test('the colours span all steps, or the one on show', async () => {
  const studio = await studioWith(steppedSquare());
  goToStep(studio, 1);
  await addFormula(studio, 'w = u + 100*t');
  expect(await studio.rangeOf('w')).toEqual([0, 105]);
  updateScale(studio, 'w', { allSteps: false });
  expect(await studio.rangeOf('w')).toEqual([50, 52]);
});
