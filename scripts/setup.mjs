// Installs the locked dependencies, unless they are there already.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNpm } from './run.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = join(folder, 'package.json');
  // Optional packages are mostly binaries for other systems.
  if (!existsSync(join(ROOT, manifest))) return optional;
  return readJson(manifest).version === version;
}

const locked = Object.entries(readJson('package-lock.json').packages).filter(([folder]) => folder !== '');
// `npm ci` would empty a linked node_modules, which belongs to another checkout.
const linked = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
if (!linked && !locked.every(isInstalled)) {
  console.log('Installing dependencies…');
  // The flags undo what an outer `npm install --global` or NODE_ENV=production would pass down.
  const flags = ['--include=dev', '--global=false', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  runNpm(['ci', ...flags]);
}
