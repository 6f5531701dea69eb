import { expect, test } from 'vitest';
import { bareScene } from '../../scene/firstScene.ts';
import { withSource } from '../../scene/lookup.ts';
import { SceneHistory } from './SceneHistory.ts';

function started() {
  const history = new SceneHistory();
  history.start(bareScene({ kind: 'files', names: ['a.msh'] }));
  const rename = (title: string, gesture?: string) => history.edit((scene) => Object.assign(scene, { title }), gesture);
  return { history, rename };
}

test('a new edit ends what could be redone', () => {
  const { history, rename } = started();
  rename('a');
  rename('b');
  history.undo();
  rename('c');
  history.redo();
  expect([history.scene.title, history.state.future]).toEqual(['c', []]);
  history.undo();
  expect(history.scene.title).toBe('a');
});

test('edits of one gesture are one step, until the gesture ends or another begins', () => {
  const { history, rename } = started();
  for (const title of ['a', 'b']) rename(title, 'drag');
  history.endGesture();
  for (const title of ['c', 'd']) rename(title, 'drag');
  rename('e', 'other');
  rename('f');
  rename('g');
  expect(history.state.past.map(({ title }) => title)).toEqual(['', 'b', 'd', 'e', 'f']);
});

test('a gesture that goes on after an undo starts a step of its own', () => {
  const { history, rename } = started();
  rename('a');
  rename('b', 'drag');
  history.undo();
  rename('c', 'drag');
  expect(history.state.past.map(({ title }) => title)).toEqual(['', 'a']);
});

test('an edit that changes nothing is no step, and keeps the redo', () => {
  const { history, rename } = started();
  rename('a');
  history.undo();
  rename('');
  expect([history.state.past.length, history.state.future.length]).toEqual([0, 1]);
});

test('undo leaves the camera and the files as they are now', () => {
  const { history, rename } = started();
  rename('a');
  history.moveCamera({ azimuth: 12 });
  history.amend(withSource(history.scene, { kind: 'files', names: ['b.msh'] }));
  expect(history.state.past).toHaveLength(1);
  history.undo();
  expect(history.scene).toMatchObject({
    title: '',
    cameras: [{ azimuth: 12 }],
    meshes: [{ source: { names: ['b.msh'] } }],
  });
});

test('the last 200 steps are kept, and a new scene has none', () => {
  const { history, rename } = started();
  for (let step = 1; step <= 205; step++) rename(String(step));
  expect([history.state.past.length, history.state.past[0].title]).toEqual([200, '5']);
  history.undo();
  history.start(history.scene);
  expect(history.state).toMatchObject({ past: [], future: [] });
});
