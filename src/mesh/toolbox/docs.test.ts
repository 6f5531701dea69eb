import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FUNCTIONS } from '../formula/functions.ts';
import * as library from '../index.ts';

const root = join(import.meta.dirname, '../../..');
const page = (name: string): string => readFileSync(join(root, 'docs', name), 'utf8');
const examples = [...page('library.md').matchAll(/```js\n(.*?)```/gs)].map(([, code], i) => [i + 1, code] as const);
const folder = mkdtempSync(join(tmpdir(), 'simesh-'));

// The examples import the library by its name, built as it ships.
beforeAll(async () => {
  const home = join(folder, 'node_modules/simesh-studio');
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "type": "module", "main": "index.js" }');
  await build({
    root,
    configFile: join(root, 'vite.lib.config.ts'),
    logLevel: 'error',
    build: { outDir: home, emptyOutDir: false },
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? Number(value.toFixed(10)) : value);

test.each(examples)('example %i of the library’s manual gives the values it shows', (index, code) => {
  const script = join(folder, `example${index}.mjs`);
  writeFileSync(script, code.replace(/^(.*); \/\/ → (.*)$/gm, 'console.log(JSON.stringify([$1, $2]));'));
  const printed = execFileSync(process.execPath, [script], { cwd: folder, encoding: 'utf8' }).trim().split('\n');
  const pairs = printed.map((line) => JSON.parse(line, rounded));
  expect(pairs).toHaveLength(code.split('→').length - 1);
  expect(pairs.map(([actual]) => actual)).toEqual(pairs.map(([, shown]) => shown));
});

test('the manuals name every export and every function', () => {
  expect(Object.keys(library).filter((name) => !page('library.md').includes(name))).toEqual([]);
  expect([...FUNCTIONS.keys()].filter((name) => !page('formulas.md').includes(`\`${name}\``))).toEqual([]);
});
