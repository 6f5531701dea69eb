import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// The linter checks the order of folders and forbids import cycles. These are the rules that it has no check for.

const SOURCES = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|\/testing\//.test(path));
const textOf = (path: string) => readFileSync(`src/${path}`, 'utf8');

test('no type name is declared twice', () => {
  const files = new Map<string, string[]>();
  for (const path of SOURCES) {
    for (const [, name] of textOf(path).matchAll(/^(?:export )?(?:abstract )?(?:interface|type|class) (\w+)/gm))
      files.set(name, [...(files.get(name) ?? []), path]);
  }
  expect(files.size).toBeGreaterThan(300);
  expect([...files].filter(([, paths]) => paths.length > 1)).toEqual([]);
});

test('scenes, figures and the app keep no variable or store in a module', () => {
  const ofTheApp = SOURCES.filter((path) => /^(scene|figure|app)\//.test(path));
  expect(
    ofTheApp.filter((path) =>
      /^(export )?(let |const \w+ = create(Store)?<)|import \{[^}]*\bcreate\b[^}]*\} from 'zustand'/m.test(
        textOf(path),
      ),
    ),
  ).toEqual([]);
});

test('every module of scenes, figures and the app can be imported without a DOM', async () => {
  const paths = SOURCES.filter((path) => /^(scene|figure|app)\//.test(path) && path !== 'app/main.tsx');
  for (const path of paths) await expect(import(/* @vite-ignore */ `./${path}`), path).resolves.toBeDefined();
  expect(paths).toContain('figure/figure.ts');
});
