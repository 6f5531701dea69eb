import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's root, with its output shown, and tells whether it succeeded. */
export function attempt(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.code === 'ENOENT' ? 'not found' : error.message}`);
  return status === 0;
}

/** The same, for a step that the script cannot go on without. */
export function run(program, args, options) {
  if (!attempt(program, args, options)) process.exit(1);
}

export function runNpm(args) {
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', args, { shell: process.platform === 'win32' });
}
