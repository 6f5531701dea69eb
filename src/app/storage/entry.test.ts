import { expect, test } from 'vitest';
import { type Entry, entriesToKeep, filesToKeep } from './entry.ts';

function entry(id: string, isEdited: boolean, { meshName = id, megabytes = 1, key = id } = {}): Entry {
  const mesh = [{ name: meshName, size: megabytes * 1e6, key }];
  return { id, title: '', meshName, savedAt: 0, layers: 1, isEdited, text: '', mesh, attached: [] };
}

const many = (prefix: string, count: number, isEdited: boolean) =>
  Array.from({ length: count }, (_, index) => entry(`${prefix}${index}`, isEdited));

test('browsing never pushes out work, and an open scene always stays', () => {
  const [viewed, edited] = [many('viewed', 40, false), many('edited', 30, true)];
  expect(entriesToKeep([...viewed, ...edited], new Set(['edited29']))).toEqual([
    ...viewed.slice(0, 5),
    ...edited.slice(0, 20),
    edited[29],
  ]);
});

test('a mesh that was only looked at is listed once, but all work on it stays', () => {
  const entries = [false, true, false, true].map((isEdited, at) => entry(`${at}`, isEdited, { meshName: 'a.msh' }));
  expect(entriesToKeep(entries, new Set()).map(({ id }) => id)).toEqual(['0', '1', '3']);
});

test('the budget goes to open scenes, then to edited ones, and a shared file counts once', () => {
  const entries = [
    entry('viewed', false, { megabytes: 400 }),
    entry('copy', true, { megabytes: 400, key: 'open' }),
    entry('edited', true, { megabytes: 400 }),
    entry('open', false, { megabytes: 400 }),
    entry('small', false),
  ];
  expect([...filesToKeep(entries, new Set(['open']))]).toEqual(['open', 'edited', 'small']);
});
