// Finds the browser that tests, benchmarks and screenshots drive. Run directly, it prints its path.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { attempt, ROOT } from './run.mjs';

/** WebGL in software, which draws the same pixels everywhere, and no traffic of the browser's own. */
export const BROWSER_ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function onPath(command) {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, file));
}

function usualPlaces() {
  const onMac = ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app`, 'Contents', 'MacOS', name)),
  );
  const onWindows = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google', 'Chrome', 'Application', 'chrome.exe'));
  return ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium', ...onMac, ...onWindows];
}

function works(path) {
  // Ubuntu ships a chromium-browser that only says how to get the real one. On Windows, asking would open a window.
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

function installed() {
  return [...COMMANDS.flatMap(onPath), ...usualPlaces(), chromium.executablePath()].find(works);
}

function installWithPlaywright() {
  const playwright = join(ROOT, 'node_modules', '@playwright', 'test', 'cli.js');
  attempt(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  return installed();
}

function installWithApt() {
  if (!onPath('apt-get').some(existsSync)) return undefined;
  const apt = (...args) => (process.getuid() === 0 ? attempt('apt-get', args) : attempt('sudo', ['apt-get', ...args]));
  apt('update', '-qq');
  apt('install', '-y', '-qq', 'chromium');
  return installed();
}

function install() {
  console.error('No Chromium or Chrome found: installing one…');
  // Debian's package brings its libraries along, but only root gets it without a password.
  if (process.getuid?.() === 0) return installWithApt() ?? installWithPlaywright();
  return installWithPlaywright() ?? installWithApt();
}

/** The path of Chromium or Chrome: SIMESH_BROWSER, else one on PATH or in a usual place, else a new installation. */
export function findBrowser() {
  const chosen = process.env.SIMESH_BROWSER;
  const path = chosen ? [chosen, ...onPath(chosen)].find(existsSync) : (installed() ?? install());
  if (path) return path;
  throw new Error(
    chosen
      ? `SIMESH_BROWSER names ${chosen}, which does not exist.`
      : 'Could not install a browser. Install Chromium or Chrome, or set SIMESH_BROWSER to its path.',
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(findBrowser());
