import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../mesh/model/errors.ts';
import { inputsOf } from '../input/inputs.ts';
import type { Invocation } from '../invocation.ts';
import { READING } from '../options.ts';
import { startServer } from '../serve/server.ts';
import { FileWatcher } from '../serve/watcher.ts';
import { printError, printLines } from '../terminal.ts';
import { parseInteger } from '../values.ts';

/** This file runs from dist/cli, beside dist/app. */
const APP_FOLDER = fileURLToPath(new URL('../app', import.meta.url));

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(address: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  const explain = (): void => printError('No browser could be opened. Open the address above in yours.');
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', explain)
    .on('exit', (status) => status && explain());
}

export async function run(invocation: Invocation): Promise<void> {
  const port = invocation.read('port', (text) => parseInteger(text, 0, 65_535));
  const inputs = inputsOf(invocation);
  const first = invocation.files.at(0);
  if (first && /^\w+$/.test(first) && !existsSync(first)) {
    throw new InputError(`${first} is neither a file nor a command (${READING.join(', ')}). See simesh --help.`);
  }
  if (!existsSync(join(APP_FOLDER, 'index.html'))) throw new InputError('The app is not built. Run "npm run build".');

  const watcher = first === undefined ? null : await FileWatcher.start(inputs);
  const origin = await startServer(APP_FOLDER, watcher, port);
  const address = watcher ? `${origin}/?watch=session` : `${origin}/`;
  printLines([`siMesh Studio is at ${address}`, 'Press Ctrl+C to stop.']);
  watcher?.subscribe((message) => 'error' in message && printError(message.error));
  if (!invocation.has('no-open')) openBrowser(address);
}
